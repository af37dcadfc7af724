package chain

import "github.com/kugi/kugi/host/internal/base/lang"

// PlausibleRef cites a limit that comes from a value's kind, and not from the source of the clause that takes the value.
const PlausibleRef = "plausible values"

// Plausible is the range of values that one kind of material constant or factor has. A script declares it with a type.
type Plausible struct {
	// Title names the kind.
	Title lang.Text
	// Least and Most are constants, and belong to the range. LeastText and MostText are as the script wrote them.
	Least, Most         *Expr
	LeastText, MostText string
	// Basis says where the range comes from.
	Basis string
	// Slip names the likely slips of unit. It may be empty.
	Slip lang.Text
}

// Holds reports whether a value lies in the range.
func (p *Plausible) Holds(value float64) bool { return p.Least.Value <= value && value <= p.Most.Value }
