package library_test

import (
	"slices"
	"testing"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
)

const embeddingRule = `// A firm's rules.
package firm

import (
	"github.com/kugi/kugi/formulas/japan2001"
	"github.com/kugi/kugi/host/unit"
)

type PostInput struct {
	Posts unit.Count ` + "`symbol:\"N\"`" + `
	Area  unit.Area
	japan2001.ColumnInput
}

type PostResult struct {
	japan2001.ColumnResult
	Ratio unit.Ratio
}

// Clause: 1
func Post(in PostInput) (out PostResult) {
	out.ColumnResult = japan2001.AllowableColumn(30, in.Posts*in.Area, in.ColumnInput)
	out.Ratio = 1 / in.Posts
	return out
}
`

func TestANameFromASharedStructGivesWayToTheRulesOwn(t *testing.T) {
	l := librarytest.With(t, map[string]string{
		"rules/firm/post.go":   embeddingRule,
		"rules/firm/post.toml": "[[example]]\nsource = \"arithmetic\"\ninputs = { posts = 2, area = \"100 cm2\", species = \"sugi\", duration = \"long\" }\nexpect = { ratio = 0.5 }\n",
	})
	post := librarytest.Program(t, l, "firm/post").Chain
	load := post.Input("load").Also
	if slices.Contains(load, "N") || !slices.Contains(load, "軸力") {
		t.Errorf("the load is also called %q", load)
	}
	if slices.Contains(post.Output("utilisation").Also, "ratio") {
		t.Error("ratio means two results")
	}
}

func TestEveryBundledRuleThatChecksALoadMarksIt(t *testing.T) {
	rules, err := librarytest.Bundled(t).Rules()
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range rules {
		for _, load := range rule.Loads() {
			if !load.IsLoad {
				t.Errorf("%s does not mark %s as a load", rule.Name(), load.Name)
			}
		}
		if load := rule.Input("load"); load != nil && !load.IsLoad {
			t.Errorf("%s does not mark its load", rule.Name())
		}
	}
}

func TestChoicesAreReadInTheWordsOfAnOffice(t *testing.T) {
	column := librarytest.Program(t, librarytest.Bundled(t), "japan2001/column").Chain
	read := func(input *chain.Input, word string) string {
		value, err := entry.Parse(input.Type, word, quantity.Unit{}, quantity.DecimalUnknown)
		if err != nil {
			return ""
		}
		return entry.Show(input.Type, value, quantity.Unit{})
	}
	for name, words := range map[string]map[string]string{
		"species": {
			"スギ": "sugi", "杉": "sugi", "ｽｷﾞ": "sugi", "Sugi": "sugi", "すぎ　": "sugi", "スギ（無等級）": "sugi", "桧": "hinoki", "檜": "hinoki",
			"米松": "beimatsu", "米ツガ": "beitsuga", "米杉": "beisugi", "SPF": "", "E70": "", "松": "",
		},
		"duration": {
			"長": "long", "常時": "long", "地震時": "short", "中長期": "long-snow", "積雪時長期": "long-snow", "中短期": "short-snow",
			"短期積雪": "short-snow", "Long term": "long", "L": "", "積雪時": "",
		},
	} {
		for word, want := range words {
			if got := read(column.Input(name), word); got != want {
				t.Errorf("%s %q is read as %q, want %q", name, word, got, want)
			}
		}
	}
}
