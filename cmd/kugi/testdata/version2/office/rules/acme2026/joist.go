package acme2026

import (
	"github.com/kugi/kugi/formulas/acme2026"
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// JoistInput is what the user gives.
type JoistInput struct {
	Span     unit.Length         `symbol:"L" en:"Span" ja:"スパン" range:"> 0"`
	Width    unit.Length         `symbol:"b" en:"Width" ja:"幅" range:"> 0"`
	Depth    unit.Length         `symbol:"h" en:"Depth" ja:"せい" range:"> 0"`
	Strength unit.Stress         `symbol:"f_b" en:"Allowable stress" ja:"許容応力度" range:"> 0" default:"8 MPa"`
	Load     unit.ForcePerLength `symbol:"w" en:"Line load" ja:"等分布荷重" range:">= 0" unit:"kN/m"`
}

// JoistResult is what the user gets.
type JoistResult struct {
	Moment      unit.Moment `symbol:"M" en:"Moment" ja:"曲げモーメント" unit:"kN*m"`
	Allowable   unit.Moment `symbol:"M_a" en:"Allowable moment" ja:"許容曲げモーメント" unit:"kN*m"`
	Utilisation unit.Ratio  `symbol:"U" en:"Utilisation" ja:"検定比"`

	Bending rule.Check `en:"Bending" ja:"曲げ"`
}

// Joist checks a simply supported joist in bending.
//
//	Clause: section 1
func Joist(in JoistInput) (out JoistResult) {
	rule.Valid(in.Depth <= 5*in.Width, "a joist deeper than 5 times its width may buckle sideways")
	out.Moment = acme2026.MidspanMoment(in.Load, in.Span)
	kh := acme2026.DepthFactor(in.Depth)
	out.Allowable = acme2026.AllowableMoment(kh, in.Strength, in.Width, in.Depth)
	out.Utilisation = out.Moment / out.Allowable
	out.Bending = rule.AtMost(out.Moment, out.Allowable)
	return out
}
