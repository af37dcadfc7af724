package differential

import (
	"fmt"
	"slices"
	"strings"
)

const expressionDepth = 3

// block writes statements, then adds each variable that they declared to sum, so that all affect the result.
func (g *generator) block(depth int, declared ...variable) string {
	before := len(g.scope)
	g.scope = append(g.scope, declared...)
	var b strings.Builder
	for range 1 + g.IntN(3) {
		b.WriteString(g.statement(depth) + "\n")
	}
	for _, v := range g.scope[before:] {
		b.WriteString(g.use(v) + "\n")
	}
	if before > g.outer && g.result != nil && g.IntN(6) == 0 {
		b.WriteString(g.result() + "\n")
	}
	g.scope = g.scope[:before]
	return "{\n" + b.String() + "}"
}

func (g *generator) use(v variable) string {
	return fmt.Sprintf([]string{
		ratio: "sum += %s", length: "sum += %s / unit.Cm", area: "sum -= %s / unit.Cm2", boolean: "if %s {\nsum += 0.25\n}",
		choice: "sum += factors[%s]", optional: "sum += %s.Or(unit.In) / unit.M", counter: "sum += float64(%s)", law: "sum += %s(w)",
	}[v.sort], v.name)
}

func (g *generator) fresh(s sort) variable {
	g.names++
	return variable{name: fmt.Sprintf("v%d", g.names), sort: s}
}

func (g *generator) statement(depth int) string {
	forms := []func(int) string{g.declaration, g.declaration, g.assignment, g.assignment, g.remark}
	if depth > 0 {
		forms = append(forms, g.ifStatement, g.ifStatement, g.switchStatement, g.loop, g.special)
	}
	return pick(g, forms...)(depth - 1)
}

func (g *generator) declaration(int) string {
	v := g.fresh(pick(g, ratio, ratio, length, area, boolean, choice, optional))
	form := pick(g, "%[1]s := %[3]s", "var %[1]s %[2]s = %[3]s", "var %[1]s %[2]s\n%[1]s = %[3]s")
	text := g.expression(v.sort, expressionDepth)
	if v.sort == ratio && g.IntN(4) == 0 {
		form, text, v.constant = "const %[1]s %[2]s = %[3]s", "1.0/7 + 2", true
	}
	g.used[form], g.scope = true, append(g.scope, v)
	return fmt.Sprintf(form, v.name, typeNames[v.sort], text)
}

func (g *generator) assignment(int) string {
	v := pick(g, g.scope...)
	switch {
	case v.constant || v.sort >= counter:
		return g.expand("sum = sum/2 + <R>", ratio, expressionDepth)
	case v.sort <= area:
		return v.name + g.expand(pick(g, " = <N>", " += <N>", " -= <N>", " *= math.Sin(<R>)", " /= 2 + math.Cos(<R>)"), v.sort, expressionDepth)
	}
	return v.name + " = " + g.expression(v.sort, expressionDepth)
}

func (g *generator) remark(int) string {
	return g.expand(pick(g,
		`rule.Valid(<B> || <R> < 3, "outside")`, `rule.Require(<B> || <R> < 3.5, "impossible", "不可")`, `rule.Caution("mind")`,
		"if <R> > 2 && <B> {\nrule.Unchecked(\"not checked\")\n}",
		"if <R> > 3.5 && <B> {\npanic(\"refused\")\n}", "if <v> > 0 {\nsum += math.Sqrt(<v>)\n}", "if opt.Given {\nsum += opt.Value / unit.Ft\n}",
	), ratio, 2)
}

func (g *generator) ifStatement(depth int) string {
	text := "if " + g.expression(boolean, expressionDepth) + " " + g.block(depth)
	switch form := pick(g, "if", "else", "else if", "if with init"); g.note(form) {
	case "else":
		return text + " else " + g.block(depth)
	case "else if":
		return text + " else " + g.ifStatement(depth-1)
	case "if with init":
		v := g.fresh(ratio)
		return fmt.Sprintf("if %s := %s; %[1]s > 0.5 %[3]s", v.name, g.expand("x + <R>", ratio, 2), g.block(depth, v))
	}
	return text
}

func (g *generator) note(form string) string {
	g.used[form] = true
	return form
}

func (g *generator) switchStatement(depth int) string {
	calls := g.callsLeft
	g.callsLeft = 0 // Only the first value of a case may call a clause.
	var head string
	var cases []string
	switch g.note(pick(g, "switch", "switch on a number", "switch on a choice", "switch with a default")) {
	case "switch":
		cases = []string{g.expand("case <B> && x < 9, <B> || y > 9", ratio, 2), g.expand("case <R> < x", ratio, 2), "default"}[:2+g.IntN(2)]
	case "switch on a number":
		head, cases = g.expand("r := math.Round(<R>); r * 2", ratio, 2), []string{"case 0, 2", "case x, y + 1", "case -2", "default"}[:3+g.IntN(2)]
	case "switch on a choice":
		head, cases = g.expression(choice, 2), []string{"case Oak, Fir", "case Pine", "case Ash"}
	default:
		head, cases = g.expression(choice, 2), []string{"case " + pick(g, kinds...), "default"}
	}
	g.callsLeft = calls
	g.Shuffle(len(cases), func(i, j int) { cases[i], cases[j] = cases[j], cases[i] })
	for i := range cases {
		cases[i] += ":\n" + strings.TrimSuffix(strings.TrimPrefix(g.block(depth), "{\n"), "}")
	}
	return "switch " + head + " {\n" + strings.Join(cases, "") + "}"
}

func (g *generator) loop(depth int) string {
	if g.loops > 0 {
		return g.assignment(depth)
	}
	g.loops++
	defer func() { g.loops-- }()
	declared := []variable{g.fresh(counter), g.fresh(length)}
	form := g.note(pick(g, "for %[1]s := 0; %[1]s < 2; %[1]s++ ", "for %[1]s := 1; %[1]s <= Terms; %[1]s++ ", "for %[1]s := range 2 ",
		"for %[1]s, %[2]s := range []unit.Length{w, Gap} "))
	if !strings.Contains(form, "[2]") {
		declared = declared[:1]
	}
	return fmt.Sprintf(form, declared[0].name, declared[len(declared)-1].name) + g.block(depth, declared...)
}

// special writes the constructs that need a setting of their own.
func (g *generator) special(depth int) string {
	switch form := g.note(pick(g, "shadow", "literal", "struct", "function value", "rule call", "list")); {
	case form == "shadow":
		return g.expand("{\nx := x + <R>\nsum += x\n", ratio, 2) + g.block(depth) + "\n}"
	case form == "literal" && g.loops == 0:
		v := g.fresh(law)
		body := g.expand("if slip > <L> {\nreturn <R>\n}\nreturn slip/unit.Cm + <R>", ratio, 2)
		g.scope = append(g.scope, v)
		return v.name + " := func(slip unit.Length) unit.Ratio {\n" + body + "\n}"
	case form == "function value":
		v := g.fresh(law)
		g.scope = append(g.scope, v)
		return v.name + " := Softening"
	case form == "rule call" && len(g.rules) > 0 && g.callsLeft > 0 && g.loops == 0:
		g.callsLeft--
		return "sum += " + pick(g, g.rules...) + g.expand("(Input{Pair: Pair{X: <R>, Y: <R>}, W: <L>, Flag: <B>, Kind: <K>, Opt: <O>}).Total", ratio, 2)
	case form == "list":
		return g.expand("{\nlist := []unit.Ratio{<R>, <R>, 2}\nif <B> {\nlist = []unit.Ratio{<R>, 1, <R>}\n}\n"+
			"for i := 0; i < len(list); i++ {\nsum += list[i] * points[i+1]\n}\n}", ratio, 2)
	}
	return g.expand("{\np := Pair{<R>, <R>}\nq := p\nif <B> {\nq.X = <R>\n} else {\np.Y += <R>\n}\nsum += p.X - q.X + p.Y*q.Y\n}", ratio, 2)
}

var parameters = []variable{
	{name: "x", sort: ratio}, {name: "y", sort: ratio}, {name: "w", sort: length}, {name: "flag", sort: boolean},
	{name: "kind", sort: choice}, {name: "opt", sort: optional, constant: true},
}

// function writes a clause or, one time in four, a function of structs with checks.
// Those that call nothing may be called by later ones.
func (g *generator) function(name string) string {
	g.scope, g.outer, g.callsLeft = slices.Clone(parameters), len(parameters), pick(g, 0, 0, 2)
	isLeaf, s := g.callsLeft == 0, pick(g, ratio, length, area)
	head := fmt.Sprintf("// %s is generated.\n//\n//\tClause: %[1]s\nfunc %[1]s", name)
	const start = "sum := x - y + w/unit.M + factors[kind] + opt.Or(Gap)/unit.M\nif flag {\nsum += 1\n}\n"
	g.scope = append(g.scope, variable{name: "sum"})
	g.outer++
	if g.IntN(4) == 0 {
		finish := "out.Total = sum\n" + g.note(pick(g, "return", "return out")) + "\n}\n"
		g.result = func() string { return "if in.X > 0 {\n" + finish } // Some path must go on to set the other results.
		body := g.block(2) + g.expand("\nif <B> || in.X > 1 {\nout.Depth = <L>\nout.First = rule.AtMost(<L>, 5*unit.Cm)\n} else if <B> {\n"+
			"out.First = rule.Below(<R>, 2)\n}\nout.Kind = <K>\nout.Holds = <B>\nout.Second = rule.AtLeast(<R>, -2)\n", ratio, 2)
		if isLeaf {
			g.rules = append(g.rules, name)
		}
		return head + "(in Input) (out Result) {\nx := in.X\ny := in.Pair.Y\nw := in.W\nflag := in.Flag\nkind := in.Kind\nopt := in.Opt\n" +
			start + body + finish
	}
	result := typeNames[s]
	g.result = func() string { return g.expand("return sum*<U> + <N>", s, 2) }
	if g.IntN(4) == 0 {
		result = "(named " + result + ")"
		g.result = func() string { return g.expand("named = sum*<U> - <N>\nreturn", s, 2) }
	}
	body := g.block(2) + "\n" + g.result()
	if isLeaf {
		g.callable[s] = append(g.callable[s], name)
	}
	return head + "(x, y unit.Ratio, w unit.Length, flag bool, kind Kind, opt rule.Optional[unit.Length]) " + result + " {\n" + start + body + "\n}\n"
}
