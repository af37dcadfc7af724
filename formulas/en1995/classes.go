package en1995

import (
	"github.com/kugi/kugi/formulas/plausible"
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// StrengthClass is one of softwood.
type StrengthClass string

const (
	C16 StrengthClass = "C16"
	C24 StrengthClass = "C24"
	C30 StrengthClass = "C30"
)

// Properties are those of a strength class.
type Properties struct {
	Bending     unit.Stress  `symbol:"f_m,k" en:"Characteristic bending strength" ja:"曲げ強度の特性値"`
	Tension     unit.Stress  `symbol:"f_t,0,k" en:"Characteristic tensile strength" ja:"引張強度の特性値"`
	Compression unit.Stress  `symbol:"f_c,0,k" en:"Characteristic compressive strength" ja:"圧縮強度の特性値"`
	Shear       unit.Stress  `symbol:"f_v,k" en:"Characteristic shear strength" ja:"せん断強度の特性値"`
	MeanModulus unit.Stress  `symbol:"E_mean" en:"Mean modulus" ja:"平均ヤング係数"`
	Modulus05   unit.Stress  `symbol:"E_0,05" en:"Fifth-percentile modulus" ja:"ヤング係数の5%下限値"`
	Density     unit.Density `symbol:"rho_k" en:"Characteristic density" ja:"密度の特性値"`
	MeanDensity unit.Density `symbol:"rho_m" en:"Mean density" ja:"平均密度"`
}

const (
	mpa  = unit.MPa
	kgm3 = unit.KgPerM3
)

var classes = map[StrengthClass]Properties{
	C16: {16 * mpa, 8.5 * mpa, 17 * mpa, 3.2 * mpa, 8000 * mpa, 5400 * mpa, 310 * kgm3, 370 * kgm3},
	C24: {24 * mpa, 14.5 * mpa, 21 * mpa, 4.0 * mpa, 11000 * mpa, 7400 * mpa, 350 * kgm3, 420 * kgm3},
	C30: {30 * mpa, 19 * mpa, 24 * mpa, 4.0 * mpa, 12000 * mpa, 8000 * mpa, 380 * kgm3, 460 * kgm3},
}

// ClassProperties are along the grain. The 2003 edition has other strengths in tension and shear.
//
//	Clause: EN 338, Table 1
//	Title: Properties of a strength class
//	Title-ja: 強度等級の特性値
//	Checked: Blueprints and ourocode
func ClassProperties(class StrengthClass) Properties {
	return classes[class]
}

// TimberInput is a column's timber, by its class or by its properties, and its conditions.
type TimberInput struct {
	CompressiveStrength rule.Optional[plausible.CompressiveStrength] `symbol:"f_c,0,k" en:"Characteristic compressive strength" ja:"圧縮強度の特性値" range:"> 0" unless:"strength_class"`
	Modulus05           rule.Optional[plausible.Modulus]             `symbol:"E_0,05" en:"Fifth-percentile modulus" ja:"ヤング係数の5%下限値" range:"> 0" unless:"strength_class"`
	StrengthClass       rule.Optional[StrengthClass]                 `symbol:"class" en:"Strength class" ja:"強度等級" also:"等級 | 強度区分 | grade | timber grade | timber class"`
	ServiceClass        ServiceClass                                 `symbol:"SC" en:"Service class" ja:"使用環境区分" also:"サービスクラス | 使用環境"`
	Duration            Duration                                     `symbol:"duration" en:"Load duration" ja:"荷重継続期間" also:"荷重種別 | 荷重条件 | 荷重期間 | 期間 | load duration class | duration class"`
	Product             Product                                      `symbol:"product" en:"Product" ja:"材料の種類" default:"solid"`
	PartialFactor       rule.Optional[plausible.PartialFactor]       `symbol:"gamma_M" en:"National partial factor" ja:"材料の部分係数（各国の値）" range:">= 1" else:"the recommended value" else-ja:"推奨値"`
}

// Timber is what a column's stability needs.
type Timber struct {
	Strength       unit.Stress `symbol:"f_c,0,k" en:"Characteristic compressive strength" ja:"圧縮強度の特性値"`
	Modulus05      unit.Stress `symbol:"E_0,05" en:"Fifth-percentile modulus" ja:"ヤング係数の5%下限値"`
	Kmod           unit.Ratio  `symbol:"k_mod" en:"Modification factor" ja:"修正係数"`
	GammaM         unit.Ratio  `symbol:"gamma_M" en:"Partial factor" ja:"材料の部分係数"`
	DesignStrength unit.Stress `symbol:"f_c,0,d" en:"Design compressive strength" ja:"設計圧縮強度"`
	Straightness   unit.Ratio  `symbol:"beta_c" en:"Straightness factor" ja:"通直度係数"`
}

// TimberOf gives the design values in compression.
//
//	Clause: 2.4.1
//	Title: Design values in compression
//	Title-ja: 圧縮の設計値
//	Checked: examples 5.7.3 and 5.7.4 of Porteous and Kermani
func TimberOf(given TimberInput) (out Timber) {
	if given.StrengthClass.Given {
		rule.Require(given.Product == Solid, "the C classes are of solid timber: give the strength and modulus of this product", "C 等級は製材用です。この材料の強度とヤング係数を入力してください")
		class := ClassProperties(given.StrengthClass.Value)
		out.Strength = class.Compression
		out.Modulus05 = class.Modulus05
	} else {
		out.Strength = given.CompressiveStrength.Value
		out.Modulus05 = given.Modulus05.Value
		// The limits are kugi's own. C24 has 352 times its strength as E_0,05, and 524 times as its mean modulus.
		rule.Valid(out.Modulus05 <= 800*out.Strength,
			"modulus_05 is over 800 times the strength, more than graded timber has: check both",
			"modulus_05 が圧縮強度の800倍を超えています。両方の値を確認してください")
		if out.Modulus05 > 430*out.Strength {
			rule.Caution("modulus_05 is high for this strength. See that it is the fifth percentile, and not the mean.",
				"modulus_05 が圧縮強度に比べて高い値です。平均値ではなく5%下限値であることを確認してください。")
		}
	}
	out.Kmod = ModificationFactor(given.ServiceClass, given.Duration)
	if given.PartialFactor.Given {
		out.GammaM = given.PartialFactor.Value
	} else {
		out.GammaM = PartialFactor(given.Product)
	}
	out.DesignStrength = DesignStrength(out.Kmod, out.Strength, out.GammaM)
	out.Straightness = Straightness(given.Product)
	return out
}
