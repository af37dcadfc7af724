package formula

import (
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// ifComputed chooses by whether the case has results.
func (w writer) ifComputed(then, otherwise string) string {
	status := w.cell(Status, 0)
	return when("OR("+status+`="ERROR",`+status+"="+quote(Stale)+")", otherwise, then)
}

// texts joins the messages that limits or requirements hold. A step that is met holds TRUE, which T drops.
func (w writer) texts(steps []*chain.Step) string {
	return strings.Join(view.Each(steps, func(s *chain.Step) string { return "T(" + w.step(s) + ")" }), "&")
}

// fails is true where a check does.
func (w writer) fails() string {
	return joined("OR", "FALSE", view.Each(w.Chain.StepsOf(chain.Verdict), func(s *chain.Step) string { return w.step(s) + "=FALSE" }))
}

func (w writer) status() string { return when(w.isCurrent(), w.verdict(), quote(Stale)) }

// verdict is the status of a case whose working is current.
func (w writer) verdict() string {
	formula := `"OK"`
	if within := w.silent(chain.Limit); within != nil {
		formula = when(within[0], formula, `"RANGE"`)
	}
	checked := w.silent(chain.Unchecked)
	if w.Find(Omitted, 0) != nil {
		checked = append(checked, w.cell(Omitted, 0)+`=""`)
	}
	if len(checked) > 0 {
		formula = when(joined("AND", "", checked), formula, `"UNCHECKED"`)
	}
	if len(w.Chain.Checks) > 0 {
		formula = when(w.fails(), `"NG"`, formula)
	}
	requirements := w.Chain.StepsOf(chain.Requirement)
	if len(requirements) > 0 {
		formula = when(w.texts(requirements)+`=""`, formula, `"ERROR"`)
	}
	formula = when("ISERROR(SUM("+w.span(Step)+"))", `"ERROR"`, formula)
	if len(w.solves) == 0 {
		return formula
	}
	// A bad input, or a requirement that is not met, is an ERROR whatever the solver would make of it.
	stale := view.Each(w.solves, func(s *chain.Step) string { return "IFERROR(" + w.step(s) + "=" + quote(Stale) + ",FALSE)" })
	bad := view.Each(w.Chain.Inputs, func(in *chain.Input) string { return "ISERROR(" + w.step(in.Step) + ")" })
	if len(requirements) > 0 {
		bad = append(bad, w.unmet(requirements)+`<>""`)
	}
	return when(joined("OR", "", bad), `"ERROR"`, when(joined("OR", "", stale), quote(Stale), formula))
}

func (w writer) unmet(requirements []*chain.Step) string {
	return strings.Join(view.Each(requirements, func(s *chain.Step) string { return "IFERROR(T(" + w.step(s) + `),"")` }), "&")
}

func (w writer) ratio(check *chain.Check) string {
	formula := `""`
	for _, verdict := range check.Verdicts {
		demand, capacity := w.operand(verdict.Expr.Args[0], bindsAtom), w.operand(verdict.Expr.Args[1], bindsAtom)
		if verdict.Expr.Op == chain.OpGe {
			demand, capacity = capacity, demand
		}
		ratio := when(capacity+">0", ratioOf(w.step(verdict), demand, capacity), when(w.step(verdict), number(-unbounded), number(unbounded)))
		formula = when(w.step(verdict)+`=""`, formula, ratio)
	}
	return formula
}

func (w writer) governing() string {
	if len(w.Chain.Checks) == 0 {
		return `""`
	}
	ratios := w.span(Ratio)
	names := view.Each(w.Chain.Checks, func(c *chain.Check) string { return quote(w.checkName(c)) })
	if len(names) == 1 {
		return when("COUNT("+ratios+")=0", quote(w.noCheck()), names[0])
	}
	return when("COUNT("+ratios+")=0", quote(w.noCheck()), choose("MATCH(MAX("+ratios+"),"+ratios+",0)", names))
}

// choose is one of some values, counted from 1. LibreOffice's CHOOSE takes 30, so more are taken in runs.
func choose(index string, values []string) string {
	const most = 30
	call := func(index string, values []string) string {
		return "CHOOSE(" + index + "," + strings.Join(values, ",") + ")"
	}
	if len(values) <= most {
		return call(index, values)
	}
	run := strconv.Itoa(most)
	return when(index+"<="+run, call(index, values[:most]), choose(index+"-"+run, values[most:]))
}

// list joins pieces that each start with a separator of some length, or are empty.
func list(pieces []string, separator int) string {
	if len(pieces) == 0 {
		return `""`
	}
	return "MID(" + strings.Join(pieces, "&") + "," + strconv.Itoa(separator+1) + ",32000)"
}

func (w writer) message() string {
	status := w.cell(Status, 0)
	isCapacityOnly := "AND(OR(" + status + `="OK",` + status + `="RANGE"),` + w.checksNoLoad() + ")"
	pieces := []string{when(isCapacityOnly, quote("; "+engine.CapacityOnlyText.In(w.options.Lang)), `""`)}
	var leftOut, causes []string
	for _, g := range w.limits {
		texts := w.texts(g.steps)
		once := texts
		if len(g.steps) > 1 {
			once = "LEFT(" + texts + "," + strconv.Itoa(len(utf16.Encode([]rune(g.text)))) + ")"
		}
		pieces = append(pieces, when(texts+`=""`, `""`, `"; "&`+once))
	}
	if w.Find(Omitted, 0) != nil {
		pieces = append(pieces, w.cell(Omitted, 0))
	}
	for i, check := range w.Chain.Checks {
		leftOut = append(leftOut, when(w.cell(Ratio, i)+`=""`, quote("; "+w.notMade(check)), `""`))
	}
	if len(leftOut) > 1 {
		pieces = append(pieces, when("COUNT("+w.span(Ratio)+")=0", `""`, strings.Join(leftOut, "&")))
	}
	for i, in := range w.Chain.Inputs {
		if w.Inputs[i].IsBound() || in.Unless != nil {
			causes = append(causes, when("ISERROR("+w.step(in.Step)+")", quote(" "+in.Name), `""`))
		}
	}
	if requirements := w.Chain.StepsOf(chain.Requirement); len(requirements) > 0 {
		causes = append(causes, `" "&`+w.unmet(requirements))
	}
	failure := strings.Join(append([]string{quote(w.options.T("no result; check the inputs:"))}, causes...), "&")
	failure = when(status+"="+quote(Stale), quote(w.staleMessage()), failure)
	return w.ifComputed(list(pieces, len("; ")), failure)
}

func (w writer) cautionsFormula() string {
	if w.allCautions != "" {
		return quote(w.allCautions)
	}
	return list(view.Each(w.cautions, func(g noteGroup) string {
		return when(joined("OR", "", view.Each(g.steps, func(s *chain.Step) string { return w.holds(s.When) })), quote(" "+g.text), `""`)
	}), len(" "))
}
