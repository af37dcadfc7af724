package entry

import (
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
)

var species = chain.Type{Kind: chain.Choice, Options: &chain.Options{List: []chain.Option{
	{Value: "sugi", Label: lang.Text{Ja: "すぎ"}},
	{Value: "hinoki", Label: lang.Text{Ja: "ひのき"}},
}}}

func TestAMisspeltChoiceIsExplainedInBothLanguages(t *testing.T) {
	_, err := Parse(species, "hinoky", quantity.Unit{}, quantity.DecimalUnknown)
	if err == nil {
		t.Fatal("hinoky was accepted")
	}
	want := lang.Text{
		En: `"hinoky" is not a choice here (did you mean "hinoki"?): use one of sugi, hinoki`,
		Ja: "「hinoky」は選択肢にありません（「hinoki」のことですか）。次のいずれかを入力してください: すぎ、ひのき",
	}
	if got := lang.Explain(err); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAValueThatIsNoOptionIsRefusedInBothLanguages(t *testing.T) {
	input := &chain.Input{Field: chain.Field{Type: species}}
	for _, index := range []float64{-1, 0.5, 2} {
		message, isOutside := Outside(input, index)
		if !isOutside || !strings.Contains(message.Ja, "選択肢") {
			t.Errorf("index %v: refused %v, with %q", index, isOutside, message)
		}
	}
	if message, isOutside := Outside(input, 1); isOutside {
		t.Errorf("the last option is refused: %q", message)
	}
}
