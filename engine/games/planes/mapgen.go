package planes

import (
	"cmp"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

// NewMap implements engine.Game. A plane always fits.
func (Game) NewMap(seed int64, settings engine.Settings) (string, error) {
	r := seeded.Rand(seed, "map", 0)
	height, rowsErr := settings.Int("rows", 9+r.IntN(6), minContestSide, maxContestSide)
	width, colsErr := settings.Int("cols", 10+r.IntN(7), minContestSide, maxContestSide)
	percent, wallsErr := settings.Int("walls", 3+r.IntN(5), 0, 40)
	if err := cmp.Or(rowsErr, colsErr, wallsErr); err != nil {
		return "", err
	}
	shape, _ := shapeOf(nil)
	sky := Sky{Height: height, Width: width, Shape: shape, rows: slices.Repeat([]string{strings.Repeat(".", width)}, height)}
	kept := sky.Parts(seeded.Pick(r, sky.placements()))
	candidates := slices.DeleteFunc(slices.Collect(sky.cells()), func(c Cell) bool { return slices.Contains(kept, c) })
	for _, i := range r.Perm(len(candidates))[:height*width*percent/100] {
		row, col := candidates[i][0]-1, candidates[i][1]-1
		sky.rows[row] = sky.rows[row][:col] + "#" + sky.rows[row][col+1:]
	}
	return string(sky.draw(nil, true)), nil
}
