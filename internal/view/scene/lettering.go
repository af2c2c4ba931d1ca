package scene

import (
	"image/color"
	"math"
	"strconv"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/view/solid"
)

// strokes holds a stencil for load markings. Each string is a line through points, each point
// two digits: x from 0 to 4 and y from 0 to 8.
var strokes = map[rune][]string{
	'0': {"103041473818070110"}, '1': {"162820"}, '2': {"07183847450100", "0040"},
	'3': {"071838474534434130", "2434", "011030"}, '4': {"30380343"}, '5': {"480805354441301001"},
	'6': {"473818070110304144351504"}, '7': {"084810"}, '8': {"14050718384745341403011030414334"},
	'9': {"011030414738180704133344"}, '.': {"2021"}, 't': {"17112030", "0535"},
	'S': {"473818070514344341301001"}, 'W': {"0810253048"}, 'L': {"080040"},
}

// tonnes writes a mass as on a rating plate.
func tonnes(kg float64) string {
	if kg >= 100e3 {
		return strconv.FormatFloat(kg/1000, 'f', 0, 64) + " t"
	}
	return strconv.FormatFloat(math.Round(kg)/1000, 'g', 3, 64) + " t"
}

// letterPitch is the advance of a letter over its height.
const letterPitch = 0.78

// letter paints text of a height on an upright face of the last solid, reading toward right.
func letter(m *solid.Mesh, text string, centre, right Vec, height float64, c color.NRGBA) {
	const halfStroke = 0.62
	unit, pitch := height/8, 8*letterPitch
	for i, char := range text {
		left := (float64(i)-float64(len(text)-1)/2)*pitch - 2
		at := func(x, y float64) Vec {
			return r3.Add(centre, r3.Add(r3.Scale((left+x)*unit, right), v(0, 0, (y-4)*unit)))
		}
		for _, line := range strokes[char] {
			for p := 0; p+3 < len(line); p += 2 {
				x0, y0, x1, y1 := float64(line[p]-'0'), float64(line[p+1]-'0'), float64(line[p+2]-'0'), float64(line[p+3]-'0')
				scale := halfStroke / math.Hypot(x1-x0, y1-y0)
				dx, dy := (x1-x0)*scale, (y1-y0)*scale
				x0, y0, x1, y1 = x0-dx/2, y0-dy/2, x1+dx/2, y1+dy/2 // fills the joints
				m.Decal(c, at(x0-dy, y0+dx), at(x0+dy, y0-dx), at(x1+dy, y1-dx), at(x1-dy, y1+dx))
			}
		}
	}
}
