// An invented rule with one of each thing that the Go API describes.
//
//	Source: Trial
package trial

import (
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// Climate is where the strut stands.
type Climate string

const (
	Dry Climate = "dry"
	Wet Climate = "wet" // Title-ja: 屋外; Also: damp
)

type StrutInput struct {
	Width   unit.Length               `symbol:"b" en:"Width" ja:"幅" range:"> 0, <= 2 m"`
	Depth   unit.Length               `symbol:"h" en:"Depth" range:"> 0"`
	Pieces  unit.Count                `symbol:"n" en:"Pieces" ja:"本数" range:"> 0" default:"1"`
	Climate Climate                   `symbol:"c" en:"Climate" ja:"環境" default:"dry"`
	Load    rule.Optional[unit.Force] `symbol:"N" en:"Load" ja:"荷重" role:"load" also:"axial force"`
}

type StrutResult struct {
	Capacity unit.Force `symbol:"R" en:"Capacity" ja:"耐力"`
	Square   bool       `symbol:"s" en:"Square" ja:"正方形"`
	Wide     rule.Check `en:"Wide" ja:"最小幅"`
	Bearing  rule.Check `en:"Bearing" ja:"支圧"`
}

// Strut carries 6 MPa if it is dry, and 4 MPa if it is wet.
//
//	Clause: eq. 1
func Strut(in StrutInput) (out StrutResult) {
	A := in.Width * in.Depth
	f := 6 * unit.MPa
	if in.Climate == Wet {
		f = 4 * unit.MPa
		rule.Caution("protect the ends from rain", "木口を雨から保護してください")
	}
	rule.Valid(in.Depth <= 4*in.Width, "the depth is over four times the width", "せいが幅の 4 倍を超えています")
	out.Capacity = in.Pieces * f * A
	out.Square = in.Width >= in.Depth && in.Width <= in.Depth
	out.Wide = rule.AtLeast(in.Width, 50*unit.Mm)
	if in.Load.Given {
		out.Bearing = rule.AtMost(in.Load.Value, out.Capacity)
	}
	return out
}
