package japan2001

import (
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// LongestNail is the length of a named nail. Of one that is known only by its diameter d, it is the
// most that such a nail has: the slenderest of JIS A 5508 is 29 diameters long, and spikes are under 40.
//
//	Clause: JIS A 5508, for the reach of a nail
//	Symbol: l_max
//	Title: Greatest length of the nail
//	Title-ja: 釘の長さの上限
//	Checked: as NailLength; CN nails are taken at their lengths in inches, which are within 3% of their names and were not confirmed
func LongestNail(nail rule.Optional[Nail], d unit.Length) unit.Length {
	if nail.Given {
		return lengths[nail.Value].Millimetres * unit.Mm
	}
	return 40 * d
}

// StatedLength is a length that is given for a nail. It may be less than the nail's name says, and a tenth more at most.
//
//	Clause: JIS A 5508, for a length that is given
//	Symbol: l_n
//	Title: Nail length
//	Title-ja: 釘の長さ
//	Checked: the measured nails of Matsuo and Sawada (1980) are within 4% of their names
func StatedLength(stated unit.Length, nail rule.Optional[Nail]) unit.Length {
	if nail.Given {
		rule.Require(stated <= 1.1*lengths[nail.Value].Millimetres*unit.Mm,
			"nail_length contradicts nail, which is shorter than that: correct one of the two",
			"nail_length が nail で指定した釘の長さと矛盾します。どちらかを訂正してください")
	}
	return stated
}

// PointLength is what is left of a nail of length l once it is through a member t thick.
//
//	Clause: JIS A 5508, for the length beyond a member
//	Symbol: l_p
//	Title: Length of the nail beyond the first member
//	Title-ja: 側材を貫通した後の釘の長さ
//	Checked: arithmetic
func PointLength(l, t unit.Length) unit.Length {
	rule.Require(l > t, "the nail does not reach the second member: use a longer nail, or a thinner first member",
		"釘が2つ目の部材に届きません。長い釘を用いるか、側材を薄くしてください")
	return l - t
}

// Penetration is the one that is given, or what a named nail has beyond a side member t thick if that is less.
// The length of any other nail is not known, so its penetration stands as given.
//
//	Clause: JIS A 5508, for a penetration that is given
//	Symbol: t_pen
//	Title: Penetration that the nail has
//	Title-ja: 実際の打込み深さ
//	Checked: arithmetic
func Penetration(given unit.Length, nail rule.Optional[Nail], d, t unit.Length) unit.Length {
	rule.Valid(max(t, given) <= 3*unit.M, "side_thickness or penetration is over 3 m, more than any side of a section: metres for mm?",
		"side_thickness または penetration が 3 m を超えています。mm の値を m としていませんか")
	if !nail.Given {
		if t+given > 40*d {
			rule.Caution("The side member and the penetration need a nail more than 40 diameters long: check that the nail is that long.",
				"側材厚と打込み深さの合計が釘径の40倍を超えています。その長さの釘であることを確認してください。")
		}
		return given
	}
	lp := PointLength(LongestNail(nail, d), t)
	if given > lp {
		rule.Caution("The nail is too short for the penetration that is given. What is left of it beyond the side member is used instead.",
			"入力された打込み深さに対して釘が短いため、釘の長さから側材厚を引いた値を用いています。")
	}
	return min(given, lp)
}
