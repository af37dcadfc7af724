// An invented rule that can end in every status.
//
//	Source: Trial
package trial

import (
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// Grade has values that a spreadsheet would take for a date and a number.
type Grade string

const (
	Half  Grade = "1/2" // Also: half
	Whole Grade = "1.50"
)

type PostInput struct {
	Width         unit.Length                `symbol:"p" en:"Width" range:"> 0"`
	Depth         unit.Length                `symbol:"q" en:"Depth" range:"> 0"`
	Grade         Grade                      `default:"1/2"`
	Share         unit.Ratio                 `unit:"%" default:"100%"`
	Load          rule.Optional[unit.Force]  `symbol:"N" ja:"荷重" role:"load" also:"axial force | N_Ed"`
	Shear         rule.Optional[unit.Force]  `symbol:"V" ja:"せん断力" role:"load"`
	ShearStrength rule.Optional[unit.Stress] `symbol:"f_v"`
}

type PostResult struct {
	Capacity unit.Force `symbol:"R"`

	Wide, Bearing, Shearing rule.Check
}

// Post carries 6 or 9 MPa on a share of its section, and is at least 50 mm wide.
//
//	Clause: eq. 1
//	Assumes: pinned ends
func Post(in PostInput) (out PostResult) {
	A := in.Width * in.Depth
	f := 6 * unit.MPa
	if in.Grade == Whole {
		f = 9 * unit.MPa
	}
	out.Capacity = f * A * in.Share
	out.Wide = rule.AtLeast(in.Width, 50*unit.Mm)
	if in.Load.Given {
		out.Bearing = rule.AtMost(in.Load.Value, out.Capacity)
	}
	if in.Shear.Given {
		if in.ShearStrength.Given {
			out.Shearing = rule.AtMost(in.Shear.Value, in.ShearStrength.Value*A)
		} else {
			rule.Unchecked("shear is not checked: give shear_strength", "せん断は未検定です。せん断強度を入力してください")
		}
	}
	return out
}
