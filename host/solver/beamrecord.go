package solver

import (
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/solve/beam"
	"github.com/kugi/kugi/host/internal/solve/solved"
)

func beamRecord(r *beam.Result) solved.Record {
	load := solved.Axis{Label: solved.Text{En: "Central load", Ja: "中央集中荷重"}, Unit: "N", Values: r.Loads}
	record := solved.Record{
		Iterations: r.Solves,
		Residual:   r.Residual,
		Curves: []solved.Curve{{
			Name:  "load_deflection",
			Title: solved.Text{En: "Load and deflection, to the break", Ja: "荷重-たわみ曲線（破壊まで）"},
			X:     solved.Axis{Label: solved.Text{En: "Deflection at midspan", Ja: "スパン中央のたわみ"}, Unit: "mm", Values: r.Deflections},
			Y:     load,
		}, {
			Name:  "load_slip",
			Title: solved.Text{En: "Load and slip, to the break", Ja: "荷重-すべり曲線（破壊まで）"},
			X:     solved.Axis{Label: solved.Text{En: "Slip over the support", Ja: "支点上のすべり"}, Unit: "mm", Values: r.EndSlips},
			Y:     load,
		}},
		Maps: []solved.Map{beamMap(r)},
	}
	for _, yield := range r.Yields {
		record.Events = append(record.Events, beamEvent(r, yield, solved.Text{En: "yields in compression", Ja: "圧縮降伏"}))
	}
	record.Events = append(record.Events, beamEvent(r, r.Break, solved.Text{En: "breaks in tension", Ja: "引張破壊"}))
	return record
}

// beamEvent names a spring as a reader counts: columns from 1 at the support, strips from 1 at the bottom.
func beamEvent(r *beam.Result, e beam.Event, what solved.Text) solved.Event {
	layer := solved.Text{En: "bottom layer", Ja: "下層"}
	if e.Row >= len(r.Outlines[0])/2 {
		layer = solved.Text{En: "top layer", Ja: "上層"}
	}
	return solved.Event{Load: e.Load, What: lang.Format("column %d, strip %d (%s) %s", "第%d列・第%d段（%s）が%s", e.Column+1, e.Row+1, layer, what)}
}

// The states of the map, in the order of the figures' colours.
const (
	beamElastic = iota
	beamYieldedEarly
	beamYieldedMidway
	beamYieldedLate
	beamBroken
	beamNail
)

// beamMap colours each element by the spring on its midspan side.
func beamMap(r *beam.Result) solved.Map {
	const earlyPercent, latePercent = 70, 85
	m := solved.Map{
		Name:  "yielded_springs",
		Title: solved.Text{En: "Springs at the maximum load, from the support to midspan", Ja: "最大荷重時のばねの状態（支点からスパン中央まで）"},
		Legend: []solved.Text{
			beamElastic:       {En: "Elastic", Ja: "弾性"},
			beamYieldedEarly:  lang.Format("Yielded below %d%% of max. load", "最大荷重の%d%%未満で降伏", earlyPercent),
			beamYieldedMidway: lang.Format("Yielded at %d to %d%%", "%d～%d%%で降伏", earlyPercent, latePercent),
			beamYieldedLate:   lang.Format("Yielded above %d%%", "%d%%超で降伏", latePercent),
			beamBroken:        {En: "Broke in tension", Ja: "引張破壊"},
			beamNail:          {En: "Nails", Ja: "釘"},
		},
	}
	states := map[beam.Place]int{}
	for _, yield := range r.Yields {
		switch percent := 100 * yield.Load / r.Break.Load; {
		case percent < earlyPercent:
			states[yield.Place] = beamYieldedEarly
		case percent <= latePercent:
			states[yield.Place] = beamYieldedMidway
		default:
			states[yield.Place] = beamYieldedLate
		}
	}
	states[r.Break.Place] = beamBroken
	for column, outlines := range r.Outlines {
		for row, o := range outlines {
			state := states[beam.Place{Column: column, Row: row}]
			m.Cells = append(m.Cells, solved.Cell{X: o.X, Y: o.Y, Width: o.Width, Height: o.Height, State: state})
		}
	}
	// A nail is a thin bar through the two strips that meet between the layers.
	for _, column := range r.NailColumns {
		outlines := r.Outlines[column]
		lower, upper := outlines[len(outlines)/2-1], outlines[len(outlines)/2]
		width := lower.Width / 4
		m.Cells = append(m.Cells, solved.Cell{
			X: lower.X + (lower.Width-width)/2, Y: lower.Y, Width: width, Height: lower.Height + upper.Height, State: beamNail,
		})
	}
	return m
}
