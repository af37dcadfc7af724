package host

import (
	"context"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/command/size"
)

// Objective is a product or quotient of a rule's inputs and results, such as "layers*thickness", to make least or greatest.
type Objective struct {
	Of       string
	Maximise bool
}

// SizeOptions say what to try, and what is best.
type SizeOptions struct {
	// Inputs are those that are fixed, as in Run.
	Inputs map[string]string
	// Vary has an entry for each input to vary: "nail_spacing=50..300mm:10mm", "layers=2,3,4", or "nail" for all of a choice.
	Vary []string
	// Objectives are met in order. With none, the best case is the one that passes with the least to spare.
	Objectives []Objective
	// AllowRange lets a case pass that lies outside the source's validity.
	AllowRange bool
	// Overwrite lets SpanTable replace any file. Without it, only a span table that nobody has edited is replaced.
	Overwrite bool
	// Progress, if set, is told the share of the work that is done.
	Progress func(share float64)
}

func (o SizeOptions) question() size.Question {
	objectives := view.Each(o.Objectives, func(x Objective) size.Objective { return size.Objective(x) })
	return size.Question{Inputs: o.Inputs, Vary: o.Vary, Objectives: objectives, AllowRange: o.AllowRange, Progress: o.Progress}
}

// Size tries every combination, and rechecks the best that passes. If none does, the findings are not OK and say what stands in the way.
// A case that is UNCHECKED, or gives only capacities, does not pass. It is an error to give no load.
func (l *Library) Size(ctx context.Context, rule string, options SizeOptions) (Findings, error) {
	program, register, err := l.prepare(rule)
	if err != nil {
		return Findings{}, err
	}
	return found(size.Best(ctx, program, register, options.question()))
}

// SpanTable writes a workbook with the first varied input down its rows and the second across, and any others
// sized in each cell. show names the input or result that the cells hold: with "", the third varied input, or else the utilisation.
func (l *Library) SpanTable(ctx context.Context, rule, out, show string, options SizeOptions, display Display) (Findings, error) {
	shown, err := display.options()
	if err != nil {
		return Findings{}, err
	}
	program, register, err := l.prepare(rule)
	if err != nil {
		return Findings{}, err
	}
	return found(size.Table(ctx, program, register, options.question(), size.TableOptions{Path: out, Show: show, Overwrite: options.Overwrite, Display: shown}))
}
