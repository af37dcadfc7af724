package en1995

import (
	"math"

	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// Shank is the kind of nail.
type Shank string

const (
	Smooth   Shank = "smooth"   // Title: Smooth and round; Title-ja: 平滑な丸釘; Also: round | 丸釘
	Square   Shank = "square"   // Title: Smooth and square; Title-ja: 角釘
	Profiled Shank = "profiled" // Title: Ringed or threaded; Title-ja: リング釘・スクリュー釘; Also: ringed | threaded | ring shank | リング釘 | スクリュー釘
)

// Side is the material of the member on the head side.
type Side string

const (
	TimberSide Side = "timber"    // Title: Timber or LVL; Title-ja: 木材・単板積層材; Also: 木材 | 製材 | LVL
	Plywood    Side = "plywood"   // Title-ja: 合板; Also: 構造用合板
	OSB        Side = "osb"       // Title: OSB or particleboard; Title-ja: OSB・パーティクルボード; Also: particleboard | パーティクルボード
	Hardboard  Side = "hardboard" // Title-ja: ハードボード
)

// YieldMoment is that of a nail of wire with the strength fu.
//
//	Clause: eq. 8.14
//	Symbol: M_y,Rk
//	Title-ja: 釘の降伏モーメント
//	Checked: Porteous and Kermani, and ourocode
func YieldMoment(shank Shank, fu unit.Stress, d unit.Length) unit.Moment {
	rule.Valid(fu >= 600*unit.MPa, "eq. 8.14 is for wire of at least 600 MPa", "式8.14は引張強さ 600 MPa 以上の線材に適用します")
	if shank == Square {
		return 0.45 * (fu / unit.MPa) * math.Pow(d/unit.Mm, 2.6) * unit.NMm
	}
	return 0.3 * (fu / unit.MPa) * math.Pow(d/unit.Mm, 2.6) * unit.NMm
}

// TimberEmbedment is the strength of timber or LVL under a nail.
//
//	Clause: eqs. 8.15-8.16
//	Symbol: f_h,k
//	Title: Embedment strength of timber
//	Title-ja: 木材の支圧強度
//	Checked: the LVL Handbook and ourocode
func TimberEmbedment(rhoK unit.Density, d unit.Length, predrilled bool) unit.Stress {
	rule.Valid(d <= 8*unit.Mm, "eqs. 8.15 and 8.16 are for nails of up to 8 mm", "式8.15・8.16は釘径 8 mm 以下に適用します")
	if predrilled {
		return 0.082 * (1 - 0.01*(d/unit.Mm)) * (rhoK / unit.KgPerM3) * unit.MPa
	}
	return 0.082 * (rhoK / unit.KgPerM3) * math.Pow(d/unit.Mm, -0.3) * unit.MPa
}

// SideEmbedment is that of the member on the head side, of thickness t.
//
//	Clause: eqs. 8.20-8.22
//	Symbol: f_h,1,k
//	Title: Embedment strength, head side
//	Title-ja: 側材の支圧強度
//	Assumes: in a panel, a nail head of at least twice the diameter
//	Assumes-ja: 面材では釘頭径が胴部径の2倍以上であること
//	Checked: ourocode; for plywood also example 10.13.2 of Porteous and Kermani
func SideEmbedment(side Side, rhoK unit.Density, d, t unit.Length, predrilled bool) unit.Stress {
	switch side {
	case Plywood:
		return 0.11 * (rhoK / unit.KgPerM3) * math.Pow(d/unit.Mm, -0.3) * unit.MPa
	case Hardboard:
		return 30 * math.Pow(d/unit.Mm, -0.3) * math.Pow(t/unit.Mm, 0.6) * unit.MPa
	case OSB:
		return 65 * math.Pow(d/unit.Mm, -0.7) * math.Pow(t/unit.Mm, 0.1) * unit.MPa
	case TimberSide:
	}
	return TimberEmbedment(rhoK, d, predrilled)
}

// LeastThickness is that of timber which is nailed without predrilling.
//
//	Clause: eq. 8.18
//	Symbol: t_min
//	Title-ja: 先穴なしで必要な材厚
//	Assumes: a species that does not split easily; eq. 8.19 asks for twice as much of one that does
//	Assumes-ja: 割れやすい樹種でないこと（割れやすい樹種は式8.19により2倍）
//	Checked: ourocode and NODEMaple
func LeastThickness(d unit.Length, rhoK unit.Density) unit.Length {
	return max(7*d, (13*d-30*unit.Mm)*(rhoK/unit.KgPerM3)/400)
}

// LeastPenetration is that on the point side.
//
//	Clause: 8.3.1.2
//	Symbol: t_pen,min
//	Title-ja: 最小打込み深さ
//	Checked: ourocode and NODEMaple
func LeastPenetration(shank Shank, d unit.Length) unit.Length {
	if shank == Profiled {
		return 6 * d
	}
	return 8 * d
}

// SmoothWithdrawal is the axial capacity of a smooth nail with a head dh, through t1 and a depth t2 into timber.
// It falls to nothing between a penetration of 12 and 8 diameters.
//
//	Clause: eqs. 8.24-8.26
//	Symbol: F_ax,Rk
//	Unit: N
//	Title: Withdrawal capacity, smooth nail
//	Title-ja: 引抜き耐力（平滑な釘）
//	Assumes: timber that was not nailed near saturation
//	Assumes-ja: 繊維飽和点に近い状態で釘打ちしていないこと
//	Checked: ourocode, EngineeringTools, and examples 10.13.1 and 10.13.2 of Porteous and Kermani
func SmoothWithdrawal(rho1, rho2 unit.Density, d, dh, t1, t2 unit.Length) unit.Force {
	fax1 := 20e-6 * math.Pow(rho1/unit.KgPerM3, 2) * unit.MPa  // Symbol: f_ax,1; Title: Withdrawal strength, head side; Title-ja: 側材の引抜き強度
	fax2 := 20e-6 * math.Pow(rho2/unit.KgPerM3, 2) * unit.MPa  // Symbol: f_ax,2; Title: Withdrawal strength, point side; Title-ja: 主材の引抜き強度
	fhead := 70e-6 * math.Pow(rho1/unit.KgPerM3, 2) * unit.MPa // Symbol: f_head; Title: Pull-through strength; Title-ja: 釘頭貫通強度
	kpen := min(max(t2/(4*d)-2, 0), 1)                         // Symbol: k_pen; Title: Factor for a short penetration; Title-ja: 打込み深さによる低減
	return kpen * min(fax2*d*t2, fax1*d*t1+fhead*math.Pow(dh, 2))
}

// ProfiledWithdrawal is that of any other nail, from its declared strengths.
// It falls to nothing between a penetration of 8 and 6 diameters.
//
//	Clause: eq. 8.23
//	Symbol: F_ax,Rk
//	Unit: N
//	Title: Withdrawal capacity, profiled nail
//	Title-ja: 引抜き耐力（異形釘）
//	Checked: ourocode and EngineeringTools
func ProfiledWithdrawal(fax, fhead unit.Stress, d, dh, t2 unit.Length) unit.Force {
	kpen := min(max(t2/(2*d)-3, 0), 1) // Symbol: k_pen; Title: Factor for a short penetration; Title-ja: 打込み深さによる低減
	return kpen * min(fax*d*t2, fhead*math.Pow(dh, 2))
}
