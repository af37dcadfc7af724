package tsujino2007

import (
	"math"

	"github.com/kugi/kugi/formulas/plausible"
	"github.com/kugi/kugi/host/unit"
)

// BeamInput is a simply supported beam of two nailed layers.
type BeamInput struct {
	Span          plausible.MemberLength `symbol:"L" en:"Span" ja:"スパン" range:"> 0" also:"支間 | 支点間距離 | span length | l"`
	TopWidth      plausible.SectionSize  `symbol:"b_A" en:"Width, top layer" ja:"上層の幅" range:"> 0"`
	TopDepth      plausible.SectionSize  `symbol:"t_A" en:"Depth, top layer" ja:"上層の高さ" range:"> 0"`
	TopModulus    plausible.Modulus      `symbol:"E_A" en:"Young's modulus, top layer" ja:"上層のヤング係数" range:"> 0"`
	BottomWidth   plausible.SectionSize  `symbol:"b_B" en:"Width, bottom layer" ja:"下層の幅" range:"> 0"`
	BottomDepth   plausible.SectionSize  `symbol:"t_B" en:"Depth, bottom layer" ja:"下層の高さ" range:"> 0"`
	BottomModulus plausible.Modulus      `symbol:"E_B" en:"Young's modulus, bottom layer" ja:"下層のヤング係数" range:"> 0"`
	NailStations  unit.Count             `symbol:"m" en:"Nail stations in half the span" ja:"半スパン当たりの釘着位置の数" range:">= 1, <= 200"`
	NailsPerRow   unit.Count             `symbol:"r" en:"Nails at each station" ja:"釘列数" range:">= 1"`
}

// CompressiveStrength is estimated from the modulus.
//
//	Clause: section 2.3.3
//	Symbol: sigma_c
//	Title-ja: 圧縮強さ
func CompressiveStrength(E unit.Stress) unit.Stress {
	return 0.003 * E
}

// Strip is what the model needs of one strip of a layer.
type Strip struct {
	Compression   unit.Force  `symbol:"N_cp" en:"Compressive capacity of a strip" ja:"塑性軸圧縮力"`
	Tension       unit.Force  `symbol:"N_tp" en:"Tensile capacity of a strip" ja:"塑性軸引張力"`
	PlasticMoment unit.Moment `symbol:"M_p" en:"Plastic moment of a strip" ja:"塑性モーメント"`
	ShearModulus  unit.Stress `symbol:"G" en:"Shear modulus" ja:"せん断弾性係数"`
	CrossModulus  unit.Stress `symbol:"E_T" en:"Modulus across the grain" ja:"繊維直交方向のヤング係数"`
}

// StripOf is one of n equal strips of a layer of width b and depth t.
//
// The paper defines the plastic moment only in words. This is that of a rectangle which is
// perfectly plastic in compression and reaches three times that stress at its tension face.
//
//	Clause: section 2.3.3
//	Title: Capacities and moduli of a strip
//	Title-ja: 要素の耐力と弾性定数
//	Assumes: G = E/15, E_T = E/25 and Poisson's ratios of 0.4 and 0.016, which the paper does not give; other likely values move the maximum load by 1% at most
//	Assumes-ja: G = E/15、E_T = E/25、ポアソン比 0.4 と 0.016 を仮定（論文に記載なし。妥当な範囲で変えても最大荷重の差は 1% 以内）
func StripOf(E unit.Stress, b, t unit.Length, n unit.Count) (out Strip) {
	h := t / n // Title: Depth of a strip; Title-ja: 要素の高さ
	sigmaC := CompressiveStrength(E)
	sigmaT := 3 * sigmaC // Title: Tensile strength; Title-ja: 引張強さ
	out.Compression = sigmaC * b * h
	out.Tension = sigmaT * b * h
	out.PlasticMoment = sigmaC * b * math.Pow(h, 2) / 3
	out.ShearModulus = E / 15
	out.CrossModulus = E / 25 / (1 - 0.4*0.016)
	return out
}

// MomentWeight is the factor on the moment in the surface (N/N_p)² + 4 (M/M_p)² = 1.
//
//	Clause: eqs. 12 and 14
//	Symbol: c_M
//	Title: Weight of the moment in the yield surface
//	Title-ja: 破壊条件式の曲げ項の係数
//	Erratum: In eq. 15 the denominator is 2J, not 2JC. In eq. 16, J starts with ΔN²/N_p², not ΔN N/N_p².
//	Erratum-ja: 式15の分母は 2JC ではなく 2J。式16の J の第1項は ΔN²/N_p² が正しい。
//	Erratum: The rows of the matrix of eq. 1 are out of line, and entry (3,1) of eqs. 9 and 10 is -h_1 K_S/2, not 0. The solver forms each matrix anew.
//	Erratum-ja: 式1の行列は行がずれ、式9・10の (3,1) 成分は -h_1 K_S/2 が正しい。解析では各行列を導出し直している。
func MomentWeight() unit.Ratio {
	return 4
}
