package matsuo1980

import (
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// Prediction is what the proposed method gives for one nail.
type Prediction struct {
	SlipModulus   unit.ForcePerLength `symbol:"K′_s" en:"Slip modulus" ja:"すべり係数"`
	AllowableLoad unit.Force          `symbol:"P′_s0" en:"Short-term allowable load, at 0.38 mm" ja:"短期許容せん断耐力（0.38 mm）" unit:"N" also:"許容せん断耐力 | 短期許容せん断耐力"`
	Moduli
}

// Predict goes from the materials and a nail of diameter d and length l to the allowable load.
//
//	Clause: section 4
//	Title: Prediction for one nail
//	Title-ja: 一面せん断耐力の予測
func Predict(joint Materials, d, l unit.Length) (out Prediction) {
	t1 := joint.SheetThickness
	rule.Require(l > t1, "the nail does not reach the timber: use a longer one", "釘が主材に届きません。長い釘を用いてください")
	rule.Valid(d >= 2*unit.Mm && d <= 5*unit.Mm,
		"the foundation depths were measured only under nails of 2 to 5 mm", "面圧定数の測定範囲は釘径 2〜5 mm です")
	rule.Valid(t1 >= 5.4*unit.Mm && t1 <= 13.5*unit.Mm,
		"the sheets tested were from 5.4 to 13.5 mm thick", "試験された側材厚は 5.4〜13.5 mm です")
	t2 := l - t1 // Title: Penetration into the timber; Title-ja: 主材への打込み深さ
	rule.Valid(t2 >= 7.5*d,
		"the nail enters the timber by less than 7.5 diameters, the least tested: use a longer one",
		"打込み深さが試験範囲（釘径の7.5倍以上）を下回ります。長い釘を用いてください")

	alpha1 := SheetDepth(joint.Kind, d)
	alpha2 := TimberDepth(d)
	EI := NailRigidity(d)
	mu1 := BedFactor(joint.SheetModulus, d, alpha1, EI)  // Symbol: mu_1
	mu2 := BedFactor(joint.TimberModulus, d, alpha2, EI) // Symbol: mu_2
	out.SlipModulus = SlipModulus(EI, mu1, mu2, t1, t2)
	out.AllowableLoad = AllowableLoad(out.SlipModulus)
	out.Moduli = ExpectedModuli(out.SlipModulus)
	return out
}
