package bind_test

import (
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// mapOf binds the standard column, with some lines before the inputs and some after them.
func mapOf(before, after string) string {
	return "rule = 'japan2001/column'\n" + before +
		"\n[inputs]\nwidth = '105 mm'\ndepth = '105 mm'\nspecies = 'sugi'\nduration = 'long'\n" + after
}

func TestAMappedTableIsHeldAgainstItsSheet(t *testing.T) {
	const (
		list   = "符号|Lk [mm]|N [kN]|判定\nC1|2700|20\nC2|2700|60\n"
		rows   = "sheet = 'S'\nheader_row = 1"
		length = "buckling_length = { column = 'B', unit = 'mm' }\n"
		load   = length + "load = { column = 'C' }\n"
	)
	runAll(t, map[string]trial{
		"the sheet's unit": {rows: list, toml: mapOf(rows, load), want: okAndNG},
		"another unit":     {rows: list, toml: mapOf(rows, length+"load = { column = 'C', unit = 'N' }"), says: "bound in N, but S!C1 says kN"},
		"another quantity": {rows: strings.Replace(list, "N [kN]", "面積 [m2]", 1), toml: mapOf(rows, load), says: "a force"},
		"a column moved":   {rows: "符号|Lk [mm]|面積|N [kN]\nC1|2700|6|60", toml: mapOf(rows, load), says: `"N [kN]" is at D:D`},
		"a stated header": {
			rows: "符号|Lk [mm]|値|N [kN]\nC1|2700|20|60", toml: mapOf(rows, length+"load = { column = 'C', header = '値', unit = 'kN' }"), want: "C1 OK",
		},
		"a stated header is gone": {rows: list, toml: mapOf(rows, length+"load = { column = 'C', header = '値' }"), says: "the sheet has changed"},
		"rows were inserted":      {rows: "title\n\n" + list, toml: mapOf(rows, load), says: "the header is in row 3"},
		"cases below":             {rows: list, toml: mapOf(rows+"\nlast_row = 2", load), want: "C1 OK", says: `missed row 3 "C2"`},
		"cases above":             {rows: list, toml: mapOf(rows+"\nfirst_row = 3", load), want: "C2 NG", says: `missed row 2 "C1"`},
		"a sheet like it":         {rows: list, more: []sheet{{name: "T", rows: list}}, toml: mapOf(rows, load), want: okAndNG, says: `missed sheet "T"`},
		"the load left out":       {rows: list, toml: mapOf(rows, length), want: "C1 UNCHECKED, C2 UNCHECKED", says: "could be load"},
		"no load at all":          {rows: "符号|Lk [mm]|N [kN]\nC1|2700", toml: mapOf(rows, load), want: "C1 UNCHECKED", says: "no load is given"},
		"signs turned": {
			rows: strings.NewReplacer("20", "-20", "60", "-60").Replace(list) + "C3|2700|5", toml: mapOf(rows, length+"load = { header = 'N [kN]', scale = -1 }"), want: okAndNG + ", C3 ERROR",
		},
		"a column that the map passes over": {rows: "符号|Lk [mm]|N [kN]|wet\nC1|2700|25|no\nC2|2700|25|yes", toml: mapOf(rows, load), says: `S!D3: it says "yes", but wet is taken as false`},
		"a value above it":                  {rows: "荷重継続期間|短期\n\n" + list, toml: mapOf("header_row = 3", load), says: "duration is taken as long"},
		"another rule":                      {rows: "rule: nds2018/column\n" + list, toml: mapOf("header_row = 2", load), want: okAndNG, says: "not filled by that rule"},
		"a scale of zero":                   {rows: list, toml: mapOf(rows, length+"load = { column = 'C', scale = 0 }"), says: "not zero"},
		"a result over an input":            {rows: list, toml: mapOf(rows, load+"[outputs]\nstatus = { column = 'C', header = 'N [kN]' }"), says: "both bound here"},
		"a number beside two":               {rows: list, merges: "E2:E3", toml: mapOf(rows, load+"[outputs]\nutilisation = { column = 'E' }"), says: "merged beside several cases"},
	})
	got := read(t, workbook(t, sheet{rows: list}), bind.Options{Maps: []string{textFile(t, "map.toml", mapOf(rows+"\nlast_row = 2\nignore = ['3:9']", load))}})
	if strings.Contains(got.said(), "missed") {
		t.Errorf("rows that are ignored: %s", got.said())
	}
}

func TestAMapKnowsTheHeadersOfTheLastFill(t *testing.T) {
	o := bind.Options{Maps: []string{textFile(t, "map.toml", mapOf("header_row = 1", "buckling_length = '2.7 m'\nload = { column = 'B', unit = 'kN' }"))}}
	o.Earlier = read(t, workbook(t, sheet{rows: "符号|値\nC1|60"}), o).Bindings
	if got := read(t, workbook(t, sheet{rows: "符号|本数|値\nC1|2|60"}), o); !strings.Contains(got.said(), `"値" is at C:C`) {
		t.Errorf("%s: %s", got.verdicts, got.said())
	}
}

func TestAMappedFormIsHeldAgainstItsSheets(t *testing.T) {
	form := func(load string) string { return "座屈長さ|2700|mm\n軸力|" + load + "|kN\n判定" }
	const length, cells = "buckling_length = { cell = 'B1' }\n", "buckling_length = { cell = 'B1' }\nload = { cell = 'B2' }\n"
	members := []sheet{{name: "C1", rows: form("20")}, {name: "C2", rows: form("60")}}
	runAll(t, map[string]trial{
		"a pattern":          {rows: "cover", more: members, toml: mapOf("sheets = 'C*'", cells), want: "OK, NG"},
		"a list":             {rows: "cover", more: members, toml: mapOf("sheets = ['C2', 'C1']", cells), want: "OK, NG"},
		"one of them":        {rows: "cover", more: members, toml: mapOf("sheet = 'C1'", cells), want: "OK", says: `missed sheet "C2"`},
		"none of them":       {rows: "cover", more: members, toml: mapOf("sheets = 'G*'", cells), says: "no sheet is named"},
		"a row inserted":     {rows: "座屈長さ|2700|mm\n本数|2\n軸力|60|kN", toml: mapOf("", cells), says: `"軸力" is at B3`},
		"another unit":       {rows: form("60"), toml: mapOf("", length+"load = { cell = 'B2', unit = 'N' }"), says: "bound in N"},
		"the load left out":  {rows: form("60"), toml: mapOf("", length), want: "UNCHECKED", says: "could be load"},
		"the load ignored":   {rows: form("60"), toml: mapOf("ignore = ['軸力']", length), ignore: []string{"軸力"}, want: "OK (capacity only)"},
		"a second load":      {rows: form("20") + "\n積雪時軸力|90|kN", toml: mapOf("", cells), want: "UNCHECKED", says: "may be a second load"},
		"one beside it":      {rows: "座屈長さ|2700|mm\n軸力 [kN]|20|90", toml: mapOf("", cells), want: "UNCHECKED"},
		"one after its unit": {rows: "座屈長さ|2700|mm\n軸力|20|kN|90|kN", toml: mapOf("", cells), want: "UNCHECKED"},
		"another species":    {rows: form("20") + "\n樹種|ひのき", toml: mapOf("", cells), says: "species is taken as sugi"},
		"one sheet differs": {
			rows: "cover", more: []sheet{{name: "C1", rows: "座屈長さ|2700|mm\n値|20|kN"}, {name: "C2", rows: "座屈長さ|2700|mm\n自重|2|kN\n値|60|kN"}},
			toml: mapOf("sheets = 'C*'", cells), says: `"値" is at B3`,
		},
	})
}
