package en1995

import (
	"math"

	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

var (
	osbClass1       = map[Duration]unit.Ratio{Permanent: 0.40, Long: 0.50, Medium: 0.70, Short: 0.90, Instantaneous: 1.10}
	osbClass2       = map[Duration]unit.Ratio{Permanent: 0.30, Long: 0.40, Medium: 0.55, Short: 0.70, Instantaneous: 0.90}
	hardboardClass1 = map[Duration]unit.Ratio{Permanent: 0.30, Long: 0.45, Medium: 0.65, Short: 0.85, Instantaneous: 1.10}
	hardboardClass2 = map[Duration]unit.Ratio{Permanent: 0.20, Long: 0.30, Medium: 0.45, Short: 0.60, Instantaneous: 0.80}
)

// SideModificationFactor is that of the best grade of the member on the head side. OSB/2 and most particleboards have less.
//
//	Clause: Table 3.1, for panels
//	Symbol: k_mod,1
//	Title: Greatest modification factor, head side
//	Title-ja: 側材の修正係数の上限
//	Checked: ourocode for OSB/3 and OSB/4; madil4/awatif-design for hardboard, and for OSB in class 2
func SideModificationFactor(side Side, class ServiceClass, duration Duration) unit.Ratio {
	if side == TimberSide || side == Plywood {
		return ModificationFactor(class, duration)
	}
	rule.Require(class != Class3,
		"Table 3.1 allows no OSB, particleboard or hardboard in service class 3: use plywood or timber",
		"表3.1では、使用環境区分3で OSB・パーティクルボード・ハードボードは使えません。合板か木材を用いてください")
	switch {
	case side == OSB && class == Class1:
		return osbClass1[duration]
	case side == OSB:
		return osbClass2[duration]
	case class == Class1:
		return hardboardClass1[duration]
	}
	return hardboardClass2[duration]
}

// JointModificationFactor is that of a joint between two materials.
//
//	Clause: eq. 2.6
//	Symbol: k_mod
//	Title: Modification factor of a joint
//	Title-ja: 接合部の修正係数
//	Checked: EngineeringTools
func JointModificationFactor(kmod1, kmod2 unit.Ratio) unit.Ratio {
	return math.Sqrt(kmod1 * kmod2)
}
