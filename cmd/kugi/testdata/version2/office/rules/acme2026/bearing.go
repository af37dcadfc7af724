package acme2026

import (
	"github.com/kugi/kugi/formulas/acme2026"
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// BearingInput is what the user gives.
type BearingInput struct {
	Width    unit.Length `symbol:"b" en:"Width" ja:"幅" range:"> 0"`
	Depth    unit.Length `symbol:"h" en:"Depth" ja:"せい" range:"> 0"`
	Strength unit.Stress `symbol:"f" en:"Allowable stress" ja:"許容応力度" range:"> 0"`
	Load     unit.Force  `symbol:"P" en:"Load" ja:"荷重" range:">= 0"`
}

// BearingResult is what the user gets.
type BearingResult struct {
	Capacity    unit.Force `symbol:"R" en:"Capacity" ja:"耐力"`
	Utilisation unit.Ratio `symbol:"U" en:"Utilisation" ja:"検定比"`

	Resistance rule.Check `en:"Resistance" ja:"耐力の検定"`
}

// Bearing checks a rectangular section under an even stress.
//
//	Clause: bearing
func Bearing(in BearingInput) (out BearingResult) {
	A := in.Width * in.Depth // Title: Area; Title-ja: 断面積
	out.Capacity = acme2026.BearingCapacity(in.Strength, A)
	out.Utilisation = in.Load / out.Capacity
	out.Resistance = rule.AtMost(in.Load, out.Capacity)
	return out
}
