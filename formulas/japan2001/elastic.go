package japan2001

import (
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// ElasticLimit is the elastic buckling load of a column whose modulus is known, set beside its allowable load.
//
// The buckling factor takes no modulus: it is Euler's curve for timber whose modulus is 304 times its strength, so that a
// short-term allowable load is 2/3 of the elastic one. Softer timber loses that margin. The limit of 0.8 is kugi's own.
//
//	Clause: Notification 1024, against Euler's load
//	Symbol: P_E
//	Title: Elastic buckling load, weaker axis
//	Title-ja: 弾性座屈荷重（弱軸）
//	Checked: elementary mechanics
func ElasticLimit(elastic, allowable unit.Force) unit.Force {
	rule.Valid(allowable <= 0.8*elastic,
		"the allowable load is more than 0.8 of the elastic buckling load, as the buckling factor assumes stiffer timber: check the stiffness against the strength",
		"許容荷重が弾性座屈荷重の 0.8 倍を超えています。座屈低減係数は、より剛性の高い木材を前提とします。剛性と強度の組合せを確認してください")
	return elastic
}
