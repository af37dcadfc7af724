package en1995

import (
	"math"

	"github.com/kugi/kugi/formulas/en1995"
	"github.com/kugi/kugi/formulas/japan2001"
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// JointedColumnInput is a pinned column of two or three equal layers, nailed face to face.
type JointedColumnInput struct {
	Layers         unit.Count  `symbol:"n" en:"Layers" ja:"積層数" range:">= 2, <= 3" also:"層数 | 枚数 | number of layers | number of plies"`
	Width          unit.Length `symbol:"b" en:"Width of one layer" ja:"層の幅" range:"> 0" also:"幅 | 巾 | 材幅 | breadth | B"`
	Thickness      unit.Length `symbol:"h" en:"Thickness of one layer" ja:"層の厚さ" range:"> 0" also:"板厚 | 層厚 | ply thickness | layer thickness | t"`
	BucklingLength unit.Length `symbol:"l" en:"Buckling length" ja:"座屈長さ" range:"> 0" also:"座屈長 | 有効座屈長さ | effective length | L_k | l_k | L_e | l_e | L_ef | L_cr"`
	japan2001.NailInput
	NailsPerRow unit.Ratio  `symbol:"r" en:"Nails per row, in each joint" ja:"1列の釘数（接合面ごと）" range:"> 0"`
	NailSpacing unit.Length `symbol:"s_r" en:"Spacing of rows" ja:"釘着間隔" range:"> 0" also:"釘間隔 | 釘ピッチ | くぎ間隔 | nail pitch"`
	Predrilled  bool        `symbol:"predrilled" en:"Predrilled" ja:"先穴あり" default:"false"`
	en1995.TimberInput
	Modulus        rule.Optional[unit.Stress]  `symbol:"E_mean" en:"Mean modulus" ja:"平均ヤング係数" range:"> 0" unless:"strength_class" also:"ヤング係数 | ヤング率 | 弾性係数 | Young's modulus | modulus of elasticity | MOE | E | E_0,mean"`
	MeanDensity    rule.Optional[unit.Density] `symbol:"rho_m" en:"Mean density" ja:"平均密度" range:"> 0" unless:"strength_class" also:"ρ_mean"`
	Load           rule.Optional[unit.Force]   `symbol:"F_c,d" en:"Design axial load" ja:"設計軸圧縮力" range:">= 0" role:"load" also:"軸力 | 設計軸力 | 圧縮力 | 軸圧縮力 | 圧縮軸力 | 軸方向力 | 荷重 | axial force | axial load | compression | N | P | N_Ed | N_d | 設計荷重 | design load | F_Ed | N_c,Ed"`
	NailResistance rule.Optional[unit.Force]   `symbol:"F_v,Rd" en:"Design capacity of one nail" ja:"釘1本の設計耐力" range:"> 0" unit:"N" also:"釘耐力 | nail capacity"`
}

// JointedColumnResult holds characteristic and design values.
type JointedColumnResult struct {
	EffectiveSlenderness unit.Ratio `symbol:"lambda_ef" en:"Effective slenderness" ja:"有効細長比"`
	en1995.Resistance
	NailLoad unit.Force `symbol:"F" en:"Design load on one nail" ja:"釘1本の設計せん断力" unit:"N"`

	Nails rule.Check `en:"Load on a nail" ja:"釘のせん断"`
}

// JointedColumn takes its effective slenderness from the gamma method, which stops at three parts.
//
//	Clause: Annex C, C.2
//	Title: Mechanically jointed column
//	Title-ja: 釘着重ね柱の設計耐力
//	Summary-ja: 附属書Bの有効曲げ剛性から有効細長比を求め、座屈と釘のせん断力を検定する。
//	Assumes: instantaneous stiffnesses, with no creep
//	Assumes-ja: 剛性は瞬間値とし、クリープは考慮しない
//	Checked: the solid section and the loose layers as limits; no complete published example was found
func JointedColumn(in JointedColumnInput) (out JointedColumnResult) {
	n := in.Layers
	h := in.Thickness
	l := in.BucklingLength
	d := japan2001.Diameter(in.NailInput)
	timber := en1995.TimberOf(in.TimberInput)
	var E unit.Stress
	var rhoM unit.Density
	if in.StrengthClass.Given {
		class := en1995.ClassProperties(in.StrengthClass.Value)
		E = class.MeanModulus    // Symbol: E_mean; Title: Mean modulus; Title-ja: 平均ヤング係数
		rhoM = class.MeanDensity // Symbol: rho_m; Title: Mean density; Title-ja: 平均密度
	} else {
		E = in.Modulus.Value
		rhoM = in.MeanDensity.Value
	}

	Ku := en1995.UltimateSlipModulus(en1995.SlipModulus(rhoM, d, in.Predrilled))
	s := in.NailSpacing / in.NailsPerRow // Title: Length per nail; Title-ja: 釘1本当たりの長さ
	A := in.Width * h                    // Title: Area of one layer; Title-ja: 1層の断面積
	A3 := (n - 2) * A                    // Title: Area of the third layer; Title-ja: 第3層の断面積
	Atot := n * A                        // Symbol: A_tot; Title: Whole area; Title-ja: 全断面積
	gamma := en1995.Efficiency(E, A, s, Ku, l)
	outer := en1995.Part{E: E, A: A, H: h, Gamma: gamma}
	section := en1995.JointedSection(outer, en1995.Part{E: E, A: A, H: h, Gamma: 1}, en1995.Part{E: E, A: A3, H: h, Gamma: gamma})
	out.EffectiveSlenderness = en1995.JointedSlenderness(l, Atot, section.Rigidity, E)
	lambdaZ := math.Sqrt(12) * l / in.Width // Title: Slenderness, solid axis; Title-ja: 細長比（充腹軸）
	out.Resistance = en1995.BuiltUpResistance(out.EffectiveSlenderness, lambdaZ, Atot, timber, in.Load)

	if in.Load.Given {
		Vd := en1995.ColumnShear(in.Load.Value, out.SlipAxisFactor, out.EffectiveSlenderness)
		out.NailLoad = en1995.FastenerLoad(outer, section.A1, s, Vd, section.Rigidity)
		if in.NailResistance.Given {
			out.Nails = rule.AtMost(out.NailLoad, in.NailResistance.Value)
		}
	}
	return out
}
