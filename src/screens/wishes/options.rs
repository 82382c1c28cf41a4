//! The wishes that most visitors leave as they are.

use crate::components::blocks::{block, fresh, group, icon, live, maybe, para, when, words};
use crate::components::button::Button;
use crate::components::fields::{Field, complaint, segments, toggle};
use crate::components::names;
use crate::state::stage::{Purpose, Sheet};
use crate::state::words::{named, t, tf};
use crate::state::{format, guide, kiosk, wishes};
use leptos::prelude::*;
use passeio_core::city::{District, Pace};
use passeio_core::trip::{Engine, Meal, Request};
use passeio_core::units::{Clock, Minutes};

const PACES: [Pace; 3] = [Pace::Relaxed, Pace::Normal, Pace::Packed];
const ENGINES: [Engine; 2] = [Engine::Memetic, Engine::Classic];

fn meals() -> Vec<Meal> {
    wishes::get().request.meals.unwrap_or_else(Meal::usual)
}

fn change_meals(field: &str, how: &dyn Fn(&mut Vec<Meal>)) {
    wishes::change(field, &|wishes| how(wishes.request.meals.get_or_insert_with(Meal::usual)));
}

fn meal_fields(at: usize, name: &str) -> AnyView {
    let (starts, lasts) = (format!("meals[{at}].at"), format!("meals[{at}].minutes"));
    let own = move || meals().get(at).map(|meal| (meal.at, meal.minutes)).unwrap_or_default();
    let change = move |field: &str, how: &dyn Fn(&mut Meal)| {
        change_meals(field, &|meals| meals.get_mut(at).into_iter().for_each(how))
    };
    let time =
        Field::new(&starts.clone(), tf("meal.at", &[("meal", name)]), move || own().0.to_string())
            .input("time", move |text| {
                text.parse().map_or_else(
                    |_| wishes::reject(&starts, t("fault.time")),
                    |time| change(&starts, &|meal| meal.at = time),
                );
            });
    let lengths =
        [20, 30, 45, 60, 75, 90, 120].map(|it| (it.to_string(), format::duration(Minutes(it))));
    let length = Field::new(&lasts.clone(), tf("meal.lasts", &[("meal", name)]), move || {
        own().1.0.to_string()
    })
    .select(lengths.into(), move |text| {
        change(&lasts, &|meal| meal.minutes = text.parse().map_or(meal.minutes, Minutes))
    });
    block("places", vec![time, length])
}

fn meal(offered: Meal) -> AnyView {
    let (label, name) = (names::meal(&offered.name), offered.name.clone());
    let position = Memo::new(move |_| meals().iter().position(|meal| meal.name == name));
    let switch = toggle(
        label.clone(),
        move || position.get().is_some(),
        move |wanted| {
            change_meals("meals", &|meals| {
                meals.retain(|meal| meal.name != offered.name);
                if wanted {
                    meals.insert(
                        meals.partition_point(|meal| meal.at < offered.at),
                        offered.clone(),
                    );
                }
            });
        },
    );
    let fields = fresh(
        move || format!("{:?}", position.get()),
        move || maybe(position.get(), |at| meal_fields(at, &label)),
    );
    block("", vec![switch, fields])
}

fn switch(label: String, wish: fn(&mut Request) -> &mut bool) -> AnyView {
    toggle(
        label,
        move || *wish(&mut wishes::get().request),
        move |on| wishes::change("plan", &|wishes| *wish(&mut wishes.request) = on),
    )
}

/// The must-sees or the spots to avoid, each with a button that takes it off the list.
fn spots(field: &'static str, heading: String, add: String, purpose: Purpose) -> AnyView {
    let name = heading.clone();
    let chips = live(move || {
        let request = wishes::get().request;
        let ids = if purpose == Purpose::Must {
            request.must.into_iter().map(|must| must.spot).collect()
        } else {
            request.avoid
        };
        let chip = |id: String| {
            let name = names::site(&id);
            Button::around("button chip", vec![words("", name.clone()), icon("close")])
                .name(tf("stop.remove", &[("name", &name)]))
                .on(move || wishes::set_must(&id, false))
        };
        let mut chips: Vec<AnyView> = ids.into_iter().map(chip).collect();
        chips.insert(
            0,
            Button::new("plus", add.clone()).id(field.into()).opens(Sheet::Pick(purpose)),
        );
        group("chips", name.clone(), chips)
    });
    block("field", vec![para("label", heading), chips, complaint(field)])
}

/// Where the day may go. With none pressed, anywhere.
fn districts() -> AnyView {
    let chips = live(|| {
        let (city, chosen) = (guide::city(), wishes::get().request.districts);
        let anywhere = Button::chip("", t("wishes.anywhere"), chosen.is_empty())
            .on(|| wishes::change("plan", &|wishes| wishes.request.districts.clear()));
        let chip = |district: &District| {
            let (id, pressed) = (district.id.clone(), chosen.contains(&district.id));
            Button::chip("", named(&district.name), pressed).on(move || {
                wishes::change("plan", &|wishes| {
                    wishes.request.districts.retain(|other| *other != id);
                    wishes.request.districts.extend((!pressed).then(|| id.clone()));
                });
            })
        };
        let chips = [anywhere].into_iter().chain(city.about.districts.iter().map(chip));
        group("chips", t("wishes.districts"), chips.collect())
    });
    when(guide::city().about.districts.len() > 1, || {
        block("field", vec![para("label", t("wishes.districts")), chips])
    })
}

fn seen() -> AnyView {
    let tick = Button::new("check", t("seen.tick")).opens(Sheet::Pick(Purpose::Seen));
    block(
        "field",
        vec![
            para("label", t("seen.heading")),
            block("actions", vec![tick]),
            switch(t("wishes.new_only"), |request| &mut request.new_only),
        ],
    )
}

pub fn options() -> Vec<AnyView> {
    let pace = segments(
        "pace",
        t("pace.label"),
        vec![t("pace.relaxed"), t("pace.normal"), t("pace.packed")],
        || PACES.iter().position(|pace| *pace == wishes::get().request.pace).unwrap_or_default(),
        |at| wishes::change("pace", &|wishes| wishes.request.pace = PACES[at]),
    );
    let engine = segments(
        "engine",
        t("engine.label"),
        vec![t("engine.memetic"), t("engine.classic")],
        || usize::from(wishes::get().engine == ENGINES[1]),
        |at| wishes::change("engine", &|wishes| wishes.engine = ENGINES[at]),
    );
    let breakfast = Meal { name: "breakfast".into(), at: Clock::at(8, 30), minutes: Minutes(30) };
    let switches = vec![
        switch(t("wishes.step_free"), |request| &mut request.step_free),
        switch(t("wishes.with_children"), |request| &mut request.with_children),
        switch(t("wishes.free_only"), |request| &mut request.free_only),
        switch(t("wishes.less_walking"), |request| &mut request.less_walking),
    ];
    let mut meals = vec![para("label", t("meal.heading"))];
    meals.extend([breakfast].into_iter().chain(Meal::usual()).map(meal));
    vec![
        block("field", vec![para("label", t("pace.label")), pace]),
        block("", switches),
        districts(),
        group("field", t("meal.heading"), meals),
        spots("must", t("wishes.must"), t("wishes.add_must"), Purpose::Must),
        spots("avoid", t("wishes.avoid"), t("wishes.add_avoid"), Purpose::Avoid),
        seen(),
        when(!kiosk::is_on(), || {
            block(
                "field",
                vec![para("label", t("engine.label")), engine, para("quiet", t("engine.hint"))],
            )
        }),
    ]
}
