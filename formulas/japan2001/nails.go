package japan2001

import (
	"github.com/kugi/kugi/formulas/plausible"
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// Nail is a common round nail (N) or a thick one (CN) of JIS A 5508.
type Nail string

const (
	N19  Nail = "N19"
	N25  Nail = "N25"
	N32  Nail = "N32"
	N38  Nail = "N38"
	N45  Nail = "N45"
	N50  Nail = "N50"
	N65  Nail = "N65"
	N75  Nail = "N75"
	N90  Nail = "N90"
	N100 Nail = "N100"
	N115 Nail = "N115"
	N125 Nail = "N125"
	N150 Nail = "N150"
	CN50 Nail = "CN50"
	CN65 Nail = "CN65"
	CN75 Nail = "CN75"
	CN90 Nail = "CN90"
)

// Size is in millimetres. Confirmed is false for a figure that no source at hand gave.
type Size struct {
	Millimetres unit.Ratio
	Confirmed   bool
}

var shanks = map[Nail]Size{
	N19: {1.50, true}, N25: {1.70, false}, N32: {1.90, false}, N38: {2.15, false}, N45: {2.45, false},
	N50: {2.75, true}, N65: {3.05, true}, N75: {3.40, true},
	N90: {3.75, false}, N100: {4.20, false}, N115: {4.20, false}, N125: {4.60, false}, N150: {5.20, false},
	CN50: {2.87, true}, CN65: {3.33, true}, CN75: {3.76, true}, CN90: {4.11, true},
}

var lengths = map[Nail]Size{
	N19: {19, true}, N25: {25, true}, N32: {32, true}, N38: {38, true}, N45: {45, true}, N50: {50, true}, N65: {65, true},
	N75: {75, true}, N90: {90, true}, N100: {100, true}, N115: {115, true}, N125: {125, true}, N150: {150, true},
	CN50: {50.8, false}, CN65: {63.5, false}, CN75: {76.2, false}, CN90: {88.9, false},
}

// NailInput is a nail, by its diameter or by its name.
type NailInput struct {
	NailDiameter rule.Optional[plausible.NailDiameter] `symbol:"d" en:"Nail diameter" ja:"釘径" range:"> 0" unless:"nail" also:"くぎ径 | 胴部径 | 釘の直径 | shank diameter"`
	Nail         rule.Optional[Nail]                   `symbol:"nail" en:"JIS nail" ja:"釘の種類" also:"釘 | くぎ | 釘種 | くぎの種類 | 使用釘 | nail type"`
}

// NailDiameter is that of the shank. Some sizes changed in 2009: for older tests, give the diameter that they report.
//
//	Clause: JIS A 5508
//	Symbol: d
//	Title-ja: 釘径
//	Checked: exstructure.main.jp/mokuzou/kugif2.html (CN nails); min-nano/portal on GitHub (N50 to N75, CN50 to CN75); toishi.info/jis_nails/n.html (N19)
func NailDiameter(nail Nail) unit.Length {
	if !shanks[nail].Confirmed {
		rule.Caution("The diameter of this nail was not confirmed against JIS A 5508: check it, or give nail_diameter.",
			"この釘の胴部径は JIS A 5508 と未照合です。確認するか、nail_diameter を入力してください。")
	}
	return shanks[nail].Millimetres * unit.Mm
}

// NailLength is the whole length. The number in an N name is that length.
//
//	Clause: JIS A 5508
//	Symbol: l_n
//	Title-ja: 釘の長さ
//	Checked: toishi.info/jis_nails/n.html and kenchikuchishiki.com (N nails)
func NailLength(nail Nail) unit.Length {
	if !lengths[nail].Confirmed {
		rule.Caution("The length of this nail was not confirmed against JIS A 5508: check it, or give nail_length.",
			"この釘の長さは JIS A 5508 と未照合です。確認するか、nail_length を入力してください。")
	}
	return lengths[nail].Millimetres * unit.Mm
}

// Diameter is that of a nail that is given by its size or by its name.
//
//	Clause: JIS A 5508, if the nail is named
//	Symbol: d
//	Title: Nail diameter
//	Title-ja: 釘径
func Diameter(given NailInput) unit.Length {
	if given.Nail.Given {
		return NailDiameter(given.Nail.Value)
	}
	return given.NailDiameter.Value
}

// GreatestSteelStrength is the most that may be counted on in a nail with a JIS name, which is of plain wire and not hardened.
// The limit is kugi's own.
//
//	Clause: JIS A 5508, for the wire
//	Symbol: f_max
//	Title: Greatest strength of a common nail's steel
//	Title-ja: 鉄丸釘の鋼材の強度の上限
//	Checked: not confirmed; the least tensile strength of nail wire is recalled as 490 to 735 MPa, by diameter, and the NDS gives common nails up to 690 MPa
func GreatestSteelStrength() unit.Stress {
	return 800 * unit.MPa
}
