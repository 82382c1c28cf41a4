<worksheet><dimension ref="A1:H2"/><sheetData>
<row r="1"><c t="inlineStr"><is><t>id</t></is></c><c t="inlineStr"><is><t>name</t></is></c><c t="inlineStr"><is><t>category</t></is></c><c t="inlineStr"><is><t>lat</t></is></c><c t="inlineStr"><is><t>lon</t></is></c><c t="inlineStr"><is><t>hours_date</t></is></c><c t="inlineStr"><is><t>last_entry</t></is></c><c t="inlineStr"><is><t>indoor</t></is></c></row>
<row r="2"><c t="inlineStr"><is><t>a</t></is></c><c t="inlineStr"><is><t>A</t></is></c><c t="inlineStr"><is><t>history</t></is></c><c r="D2"><v>22.19</v></c><c><v>113.54</v></c><c s="1"><v>46455</v></c><c s="1"><v>0.75</v></c><c t="b"><v>1</v></c></row>
</sheetData></worksheet>
