package wall

import (
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/base/lang"
)

func TestRefusalsAreInBothLanguages(t *testing.T) {
	_, noLength := Analyse(Model{}, 1)
	_, noSpacing := Layout(2400, 50, nil, 0)
	_, falling := tabulate(func(slip float64) float64 { return 1 / (1 + slip) }, 10, 1)
	for want, err := range map[string]error{"材長は": noLength, "釘間隔は": noSpacing, "減少する": falling} {
		if err == nil || !strings.Contains(lang.Explain(err).Ja, want) {
			t.Errorf("%v does not say %s in Japanese", err, want)
		}
	}
}
