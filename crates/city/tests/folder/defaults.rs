use crate::load;
use passeio_core::city::{City, LastEntry, SiteId, SpotId};
use passeio_core::units::{Clock, Money, Window};

const SPOTS: &[u8] = "\
id,name,local_name,category,lat,lon,stay_long,last_entry,price,district
market,Red Market,,Street markets,22.2057,113.5448,,,,Old Town
museum,Macao Museum,澳門博物館,museums,22.1972,113.5421,30,17:30,$15.5,old-town
"
.as_bytes();

#[test]
fn a_name_a_zone_and_five_columns_make_a_city() {
    let city = load(&[("spots.csv", b"id,name,category,lat,lon\na,A,museums,22.2,113.5")]).unwrap();
    assert_eq!(City::from_pack(&city.to_pack()).unwrap().spots, city.spots);
    assert_eq!((city.about.id.as_str(), &city.about.languages[..]), ("macau", &["en".into()][..]));
    let (spot, date) = (&city.spots[0], "2027-03-09".parse().unwrap());
    assert_eq!((spot.rating, spot.stays.medium.0, spot.indoor, spot.price), (30, 60, true, None));
    assert_eq!(spot.hours_source, None);
    let all_day = Window { open: Clock(0), close: Clock::at(24, 0) };
    assert_eq!(city.opening_within(SiteId::Spot(SpotId(0)), date), [all_day]);
    assert_eq!(city.calendar.offset(date, Clock(0)).0, 480);
}

#[test]
fn categories_and_districts_come_from_the_table() {
    let about = load(&[("spots.csv", SPOTS)]).unwrap().about;
    let [usual, own] = &about.categories[..] else { panic!("{:?}", about.categories) };
    assert_eq!((usual.name.get("zh-TW"), usual.name.get("pt")), ("博物館", "Museus"));
    assert_eq!((own.id.as_str(), own.icon.as_str()), ("street-markets", "shopping"));
    assert_eq!(own.name.get("pt"), "Street markets");
    assert_eq!(Vec::from_iter(about.districts.iter().map(|it| it.name.get("en"))), ["Old Town"]);
}

#[test]
fn a_further_category_may_have_a_name_of_several_words() {
    let table = "id,name,category,lat,lon,also\n\
                 a,A,Parks & Gardens,22.2,113.5,\"Public art, Barracks\"\n\
                 b,B,museums,22.2,113.5,parks & gardens\n\
                 c,C,food,22.2,113.5,history walks\n\
                 d,D,food,22.2,113.5,views Museums\n";
    let city = load(&[("spots.csv", table.as_bytes())]).unwrap();
    let category = |&position: &usize| {
        let category = &city.about.categories[position];
        format!("{} as {}", category.id, category.icon)
    };
    let also =
        city.spots.iter().map(|spot| Vec::from_iter(spot.also.iter().map(category)).join(", "));
    assert_eq!(
        Vec::from_iter(also),
        [
            "public-art as culture, barracks as history",
            "parks-gardens as nature",
            "history as history, walks as history",
            "views as views, museums as museums",
        ]
    );
}

#[test]
fn a_row_of_texts_may_outlive_its_spot() {
    let texts = b"id,name,summary\ndeleted,,\ngone,Antigo,\nmarket,Mercado Vermelho,\n";
    let city = load(&[("spots.csv", SPOTS), ("texts/pt.csv", texts)]).unwrap();
    assert_eq!(city.spots[0].site.name.get("pt"), "Mercado Vermelho");
}

#[test]
fn what_a_row_gives_sets_what_it_leaves_out() {
    let museum = load(&[("spots.csv", SPOTS)]).unwrap().spots.remove(1);
    assert_eq!([museum.stays.short.0, museum.stays.medium.0, museum.stays.long.0], [13, 20, 30]);
    assert_eq!(museum.last_entry, Some(LastEntry::At(Clock::at(17, 30))));
    assert_eq!(museum.price, Some(Money(1550)));
}

#[test]
fn c11_a_chinese_reader_gets_the_local_name_when_there_is_no_translation() {
    let name = load(&[("spots.csv", SPOTS)]).unwrap().spots.remove(1).site.name;
    assert_eq!((name.get("zh-Hans"), name.get("pt")), ("澳門博物館", "Macao Museum"));
}

#[test]
fn the_span_is_that_of_the_holidays_unless_years_are_given() {
    let span = |more: &str| {
        let config = format!("{}holidays = [2031-05-01, \"2032-01-01\"]\n{more}", crate::MACAU);
        let city = load(&[("city.toml", config.as_bytes()), ("spots.csv", SPOTS)]).unwrap();
        assert!(city.calendar.is_holiday("2031-05-01".parse().unwrap()));
        format!("{} {}", city.calendar.first, city.calendar.last())
    };
    assert_eq!(span(""), "2031-01-01 2032-12-31");
    assert_eq!(span("years = [2031]"), "2031-01-01 2031-12-31");
}
