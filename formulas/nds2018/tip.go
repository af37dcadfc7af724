package nds2018

import (
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// BearingLength is the penetration p less half of the nail's tapered tip, which is two diameters long.
//
//	Clause: 12.3.5
//	Symbol: l_m,ef
//	Title: Bearing length, less half the tip
//	Title-ja: 有効支圧長さ（先端部の半分を除く）
//	Checked: one source, xc
func BearingLength(p, D unit.Length) unit.Length {
	rule.Require(p > D, "only the tip of the nail enters the main member: use a longer nail", "釘の先端しか主材に入りません。長い釘を用いてください")
	return p - D
}
