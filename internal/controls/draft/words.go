package draft

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// idea is something that a tag's words may say.
type idea string

// lexicon gives the words of each idea in English, German and Indonesian. A word with a star may also be
// part of a longer one, as in German compounds, and one with a plus is two words.
var lexicon = map[idea]string{
	"hoist":   "hoist* winch hook mh hub* haken* winde angkat pengangkat kerek derek kait",
	"trolley": "trolley* trolly crab ct cross+travel traverse katz* troli melintang",
	"bridge":  "bridge* gantry lt long+travel kranfahr* bruecke* jembatan memanjang",
	"crane":   "crane kran travel",

	"up":      "up upper upward raise raising lift top heben* auf oben* obere oberer hoch naik atas",
	"down":    "down dn dwn downward lower lowering bottom senken* ab unten* untere unterer runter turun bawah",
	"forward": "forward* fwd fw north front vor vorwaerts* vorne vorn maju depan utara",
	"reverse": "reverse* rev back backward backwards bwd south rear zurueck* rueck rueckwaerts* hinten mundur belakang selatan",
	"right":   "right east rechts* kanan timur",
	"left":    "left west links* kiri barat",

	"button": "button* pb btn push pendant cmd command request req taster* taste tombol",
	"lever":  "lever joystick joy master+switch meisterschalter* steuerhebel* tuas",
	"limit":  "limit* lim ls end at stop+switch endschalter* endlage* ende es batas pembatas",
	"slow":   "slow* prelimit pre+limit decel creep vorend* vorabschalt* langsam* schleich* lambat pelan perlambatan",
	"final":  "final ultimate overtravel overhoist emergency+limit notend* not+endschalter batas+akhir",
	"fast":   "fast high+speed hi+speed second+speed schnell* cepat",
	"notch":  "notch step stage stufe* tingkat",

	"estop": "estop* e+stop emergency* emg emerg notaus* nothalt* not+aus not+halt darurat",
	"start": "start* control+on ein einschalten mulai hidup",
	"stop":  "stop off aus halt berhenti mati",
	"reset": "reset ack acknowledge quit quittier*",
	"horn":  "horn buzzer siren hooter hupe* sirene klakson",
	"lamp":  "lamp* light indicator led beacon leuchte* indikator",
	"main":  "main mains mainline line supply power* powered haupt* netz* utama daya",
	"relay": "contactor* relay coil schuetz* kontaktor",
	"back":  "feedback fb fbk aux rueckmeld* rm umpan+balik",

	"brake":  "brake* brk brems* rem",
	"closed": "closed set applied engaged geschlossen zu eingefallen tertutup",
	"drive":  "drive vfd vsd inverter motor umrichter* fu antrieb*",
	"ok":     "ok healthy ready rdy good safe clear free bereit* frei siap normal aman",
	"fault":  "fault* flt trip tripped error err alarm stoerung* fehler* gangguan",
	"heat":   "thermal thermistor ptc ol olr tor motorschutz* motor+overload",
	"torque": "torque moment* drehmoment* torsi",
	"run":    "run enable running freigabe* jalan",

	"overload": "overload* overweight ueberlast* beban+lebih kelebihan+beban",
	"slack":    "slack schlaff* kendur kendor",
	"load":     "load loadcell weight last lastmess* gewicht* beban berat",
	"tonnes":   "in+t tonne tonnes tonnen",
	"kg":       "kg kgs kilo kilos kilogram*",
	"lb":       "lb lbs pounds",
	"raw":      "raw counts ma m+a v volt volts rohwert* 4095 16383 27648 32767",
	"position": "position pos encoder enc height geber* hoehe* posisi ketinggian",
	"speed":    "speed spd rpm velocity frequency freq drehzahl* geschwindigkeit* kecepatan",
	"setpoint": "setpoint ref reference sp target nsoll soll*",
	"control":  "control+word controlword stw steuerwort*",
	"status":   "status+word statusword zsw zustandswort*",
	"siemens":  "stw zsw nsoll nist steuerwort* zustandswort*",
	"actual":   "nist istwert*",
	"beat":     "heartbeat heart+beat lifebit life+bit watchdog lebensbit* lebenszeichen*",

	"nc":      "nc n+c normally+closed oeffner*",
	"no":      "no n+o normally+open schliesser*",
	"reached": "reached at hit pressed active erreicht betaetigt tercapai ditekan",
	// These mark a tag as something that the twin does not have, whatever else it says.
	"foreign": "spare unused reserve cadangan door gate tuer* pintu wind temperature temp temperatur* suhu magnet* grab greifer* " +
		"bypass override ueberbrueck* mode auto automatic manual fan luefter* kipas collision kollision* aux+hoist auxiliary+hoist hilfshub* pump pumpe* pompa current strom arus",
}

// sense is what a name or a comment says.
type sense struct {
	words  map[idea]string // the word that says each idea
	number int             // after a word such as notch
}

func (s sense) has(ideas ...idea) bool {
	return slices.ContainsFunc(ideas, func(i idea) bool { return s.words[i] != "" })
}

var (
	umlauts  = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss", "Ä", "Ae", "Ö", "Oe", "Ü", "Ue")
	wordEdge = regexp.MustCompile(`(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})`)
	wordForm = regexp.MustCompile(`\pL+|\d+`)
)

// wordsOf splits bHoistUp_PB2 into b, hoist, up, pb and 2.
func wordsOf(text string) []string {
	text = umlauts.Replace(norm.NFKC.String(text))
	for range 2 { // two edges may share a letter
		text = wordEdge.ReplaceAllString(text, "$1$3 $2$4")
	}
	return wordForm.FindAllString(strings.ToLower(text), -1)
}

func senseOf(text string) sense {
	s, words := sense{words: map[idea]string{}}, wordsOf(text)
	for i, word := range words {
		next := ""
		if i+1 < len(words) {
			next = words[i+1]
		}
		for meaning, list := range lexicon {
			for entry := range strings.FieldsSeq(list) {
				stem, inCompounds := strings.CutSuffix(entry, "*")
				if entry == word+"+"+next || stem == word || inCompounds && (strings.HasPrefix(word, stem) || len(stem) > 4 && strings.Contains(word, stem)) {
					s.words[meaning] = strings.Replace(stem, "+", " ", 1)
				}
			}
		}
		if n, err := strconv.Atoi(next); err == nil && s.number == 0 && s.has("notch", "speed") && n <= 6 {
			s.number = n
		}
	}
	return s
}

// with adds what a comment says. On the motion and the direction, a name has the last word.
func (s sense) with(comment sense) sense {
	groups := [][]idea{{"hoist", "trolley", "bridge"}, {"up", "down", "forward", "reverse", "left", "right"}}
	both := sense{map[idea]string{}, max(s.number, comment.number)}
	for meaning, word := range comment.words {
		if !slices.ContainsFunc(groups, func(group []idea) bool { return slices.Contains(group, meaning) && s.has(group...) }) {
			both.words[meaning] = word
		}
	}
	for meaning, word := range s.words {
		both.words[meaning] = word
	}
	return both
}

// motion returns the axis and the direction that the words say, either of which may be "", and what was assumed.
func (s sense) motion() (axis, way, doubt string) {
	forward, reverse := s.has("up", "forward", "right"), s.has("down", "reverse", "left")
	switch {
	case forward && !reverse:
		way = "forward"
	case reverse && !forward:
		way = "reverse"
	}
	switch {
	case s.has("trolley") && s.has("bridge"):
		return "", "", ""
	case s.has("trolley"):
		axis = "trolley"
	case s.has("bridge"):
		axis = "bridge"
	case s.has("up", "down"):
		return "hoist", way, ""
	case s.has("hoist") && !s.has("left", "right"):
		return "hoist", way, ""
	case way == "":
	case s.has("left", "right") && !s.has("crane"):
		axis, doubt = "trolley", "no word names the motion"
	default:
		axis, doubt = "bridge", "no word names the motion"
	}
	if s.has("left", "right") && way != "" {
		doubt = join(doubt, "right is taken as forward")
	}
	return axis, way, doubt
}

func join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "; ")
}
