package plausible

import "github.com/kugi/kugi/host/unit"

// PartialFactor is γ_M of Eurocode 5.
//
//	Plausible: 1 to 2
//	Basis: Table 2.3 recommends 1 to 1.3; national annexes reach 1.5 (recalled)
//	Title: a partial factor
//	Title-ja: 部分係数
//	Slip: a misplaced decimal point, or a percentage?
//	Slip-ja: 小数点の位置の誤りや、百分率での入力はありませんか
type PartialFactor = unit.Ratio

// ModificationFactor is k_mod of Eurocode 5.
//
//	Plausible: 0.2 to 1.1
//	Basis: Table 3.1 has 0.5 to 1.1 for timber; boards go down to 0.2 (recalled)
//	Title: the modification factor
//	Title-ja: 修正係数
//	Slip: a misplaced decimal point, or a percentage?
//	Slip-ja: 小数点の位置の誤りや、百分率での入力はありませんか
type ModificationFactor = unit.Ratio

// SizeFactor is k_h of Eurocode 5.
//
//	Plausible: 0.6 to 1.3
//	Basis: solid timber reaches 1.3, and LVL 2.5 m deep has 0.73
//	Title: the size factor
//	Title-ja: 寸法係数
//	Slip: a misplaced decimal point, or a percentage?
//	Slip-ja: 小数点の位置の誤りや、百分率での入力はありませんか
type SizeFactor = unit.Ratio

// ConnectionFactor is η of a spaced column in Eurocode 5.
//
//	Plausible: 1 to 6
//	Basis: Table C.1 (recalled)
//	Title: the factor of Table C.1
//	Title-ja: 表C.1の係数
//	Slip: a misplaced decimal point, or a percentage?
//	Slip-ja: 小数点の位置の誤りや、百分率での入力はありませんか
type ConnectionFactor = unit.Ratio

// Adjustment is the product of the NDS's factors on a nail.
//
//	Plausible: 0.1 to 2.4
//	Basis: a connection takes no factor for impact, so ASD reaches 1.6 x 1.1, and LRFD 3.32 x 0.65 x 1.1; a wet toe nail under dead load has about 0.2 (recalled)
//	Title: the product of the adjustment factors
//	Title-ja: 調整係数の積
//	Slip: a misplaced decimal point, or a percentage?
//	Slip-ja: 小数点の位置の誤りや、百分率での入力はありませんか
type Adjustment = unit.Ratio
