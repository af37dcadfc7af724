package tsujino2007

import (
	"math"

	"github.com/kugi/kugi/host/unit"
)

// ElasticLayerForce is the axial force in each layer at midspan, for layers whose centroids are z apart.
// It belongs to the same classical solution as ElasticDeflection.
//
//	Clause: the linear limit of section 2
//	Symbol: N
//	Title: Axial force in a layer at midspan
//	Title-ja: スパン中央の層の軸力
func ElasticLayerForce(P unit.Force, L, z unit.Length, EI0, EI unit.Rigidity, EA unit.Force, k unit.Stress) unit.Force {
	alpha := math.Sqrt(k * EI / (EA * EI0)) // Title: Characteristic of the joint; Title-ja: 接合の特性値
	return EA * z / EI * P / 2 * (L/2 - math.Tanh(alpha*L/2)/alpha)
}
