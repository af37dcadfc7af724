package matsuo1980

import (
	"math"

	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// AllowableLoad is the short-term load of one nail by the proposed method: that at a slip of 0.38 mm.
//
//	Clause: section 4, eq. 3
//	Symbol: P′_s0
//	Unit: N
//	Title: Short-term allowable load
//	Title-ja: 短期許容せん断耐力
//	Erratum: The conclusion gives 0.38 mm as 0.15 inch. It is 0.015 inch.
//	Erratum-ja: 結言の「0.15 inch」は 0.015 inch（0.38 mm）の誤り。
func AllowableLoad(Ks unit.ForcePerLength) unit.Force {
	return Ks * (0.38 * unit.Mm)
}

// AmericanLoad is by the Wood Handbook of 1974. K, the load on a nail 1 inch thick, depends on the species and is not in the paper.
//
//	Clause: eq. 5
//	Symbol: P_s
//	Unit: N
//	Title: Allowable load, American method
//	Title-ja: 許容耐力（アメリカ方式）
func AmericanLoad(K unit.Force, d unit.Length) unit.Force {
	return K * math.Pow(d/unit.In, 1.5)
}

// LoadBySlip is the Japanese allowable load from that measured at a slip of 1 mm.
//
//	Clause: eq. 6
//	Symbol: P_s1
//	Unit: N
//	Title-ja: すべり 1 mm による許容耐力
func LoadBySlip(P1 unit.Force) unit.Force {
	return P1 * 3 / 4
}

// LoadByStrength is the Japanese allowable load from the greatest measured.
//
//	Clause: eq. 7
//	Symbol: P_s2
//	Unit: N
//	Title-ja: 最大耐力による許容耐力
func LoadByStrength(Pmax unit.Force) unit.Force {
	return Pmax * 3 / 8
}

// JapaneseLoad is the smaller of the two.
//
//	Clause: section 1.3
//	Symbol: P_sJ
//	Unit: N
//	Title: Allowable load, Japanese method
//	Title-ja: 許容耐力（日本方式）
func JapaneseLoad(P1, Pmax unit.Force) unit.Force {
	Ps1 := LoadBySlip(P1)
	Ps2 := LoadByStrength(Pmax)
	return min(Ps1, Ps2)
}

// TestedLimit is the predicted allowable load, or that from the joint's own test if it is less.
// The paper only compares the two. Taking the lower is kugi's own.
//
//	Clause: sections 1.3 and 4
//	Symbol: P_a
//	Unit: N
//	Title: Allowable load that is checked
//	Title-ja: 検定に用いる許容耐力
func TestedLimit(predicted, tested unit.Force) unit.Force {
	if tested < predicted {
		rule.Caution("The joint's own test allows less than is predicted, so the load is checked against the Japanese method (eqs. 6 and 7).",
			"実測値による許容耐力が予測値を下回るため、日本方式（式6・7）の値で検定しています。")
	}
	return min(predicted, tested)
}
