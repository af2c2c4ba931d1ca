package input

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	other "go.yaml.in/yaml/v4"
)

func TestAFormulaIsPartOfAPlainValue(t *testing.T) {
	n, err := Parse("f", []byte(`load: ${1.25 * capacity}
at: ${a + 2 s} s # not ${ closed
start: {load: ${1.25 * capacity}, hook: 50 %, to: ${if(a > b, 1 s, 2 s)}}
travel: [${min(a,1)}, 2 m,
  -${gears[0].wheel} m, x > ${max(1,
    2)} and y < ${b}]
quoted: {a: "${", b: '${min(a, b)}'}
text: |
  ${f(a, b)} {x}
last: 1
`))
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]struct {
		text string
		line int
	}{
		"load": {"${1.25 * capacity}", 1}, "at": {"${a + 2 s} s", 2},
		"start.load": {"${1.25 * capacity}", 3}, "start.hook": {"50 %", 3}, "start.to": {"${if(a > b, 1 s, 2 s)}", 3},
		"travel.0": {"${min(a,1)}", 4}, "travel.1": {"2 m", 4}, "travel.2": {"-${gears[0].wheel} m", 5},
		"travel.3": {"x > ${max(1, 2)} and y < ${b}", 5},
		"quoted.a": {"${", 7}, "quoted.b": {"${min(a, b)}", 7}, "text": {"${f(a, b)} {x}\n", 8}, "last": {"1", 10},
	} {
		if got := n.Get(path); got == nil || got.Value != want.text || got.Line != want.line {
			t.Errorf("%s: %+v, want %+v", path, got, want)
		}
	}
	list, err := ParseValue("--set", "travel", "[${min(a, b)}, 2 m]")
	if err != nil || list.Inline() != `["${min(a, b)}", 2 m]` {
		t.Errorf("on the command line: %v, %v", list, err)
	}
}

// The meanings are those of the YAML 1.2.2 specification, written as Inline writes them.
func TestConstructsOfTheSpecificationKeepTheirMeaning(t *testing.T) {
	for _, c := range [][2]string{
		// Documents and directives.
		{"---\na: 1\n...\n", `{a: 1}`},
		{"%YAML 1.2 # why\n--- # first\na: 1\n---\n# nothing\n", `{a: 1}`},
		{"---\n# a heading\n---\na: 1", `{a: 1}`},
		{"--- {a: 1}", `{a: 1}`},
		{"a: |\n  ---\n  ...\nb: x --- y", `{a: "---\n...\n", b: x --- y}`},
		// Comments.
		{"a: x#y # z\n  # w\nb: '#' #\\\nc: [1, # one\n  2]", `{a: "x#y", b: "#", c: [1, 2]}`},
		// Plain scalars stay as written.
		{"a: [010, 0x1F, 1_000, 1e3, .inf, no, 2024-01-02, +1.50]", `{a: [010, 0x1F, 1_000, 1e3, ".inf", no, 2024-01-02, "+1.50"]}`},
		{"a: x != 1 && !y\nb: 1:30\nc: http://x/y?z", `{a: "x != 1 && !y", b: "1:30", c: "http://x/y?z"}`},
		{"a: x and\n  ! y\n  && z\n  * 2\n\n  - w", `{a: "x and ! y && z * 2\n- w"}`},
		{"a:\t1\t0\t# tabs\nb: [not\tx,\ty]", `{a: "1\t0", b: ["not\tx", y]}`},
		{"a:\nb: ~\nc: null\nd: ''\ne: 'null'", `{a: null, b: null, c: null, d: "", e: "null"}`},
		// Quoted scalars.
		{`a: 'it''s \n'`, `{a: "it's \\n"}`},
		{`a: "\t\x41\u00e9\U0001F600\ud83d\ude00\/\"\\"`, `{a: "\tAé😀😀/\"\\"}`},
		{"a: \"x\n  y\n\n  z\\\n  w\"", `{a: "x y\nzw"}`},
		// Block scalars.
		{"a: |\n  x\n   y # z\n\nb: |-\n  x\nc: |+\n  x\n\nd: |2\n    x\n", `{a: "x\n y # z\n", b: x, c: "x\n\n", d: "  x\n"}`},
		{"a: > # folded\n  x\n  y\n\n  z\n   w\nb: >-\n  ! x\n", `{a: "x y\nz\n w\n", b: "! x"}`},
		// Collections.
		{"a:\n- 1\n- - 2\n  - 3\n- b: 4\n  c: 5\n-\n  d: 6\ne: 7", `{a: [1, [2, 3], {b: 4, c: 5}, {d: 6}], e: 7}`},
		{"{a: [1, {b: 2},], c: {}, d, e: [f: 1],}", `{a: [1, {b: 2}], c: {}, d: null, e: [{f: 1}]}`},
		{"{\n\t\"a\":1,\n\t\"b\":[true,null]\n}", `{a: 1, b: [true, null]}`},
		{"'a b': 1\n2 : x\n\"<<\": y", `{a b: 1, 2: x, "<<": y}`},
		// Tags that only name a kind.
		{"a: !!str 1\nb: !!float 2\nc: !!seq [!!str null]\nd: !!map {e: !!null ~}\n!!str f: 3", `{a: 1, b: 2, c: ["null"], d: {e: null}, f: 3}`},
		// An alias is the latest anchor of its name at the place where it is written.
		{"a: &x 1\nb: &y [*x]\nc: &x 2\nd: *y\ne: *x", `{a: 1, b: [1], c: 2, d: [1], e: 2}`},
		{"a: &y [&x 1]\nb: &x 2\nc: *y\nd: *x", `{a: [1], b: 2, c: [1], d: 2}`},
		{"&k a: &v b\n*v : *k", `{a: b, b: a}`},
		// A map's own keys win over merged ones, and earlier merged ones over later.
		{"a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {X: 3, <<: [*a, *b]}", `{a: {x: 1, y: 1}, b: {y: 2, z: 2}, c: {X: 3, y: 1, z: 2}}`},
		{"<<: {a: 1}\n<<: {b: 2}", `{a: 1, b: 2}`},
		{"a: &a {x: 1}\nb:\n  !!merge <<: *a", `{a: {x: 1}, b: {x: 1}}`},
		// Not YAML, but with only one meaning.
		{"a: {b:1, c: x: y}\nd: %IX0.0\ne: 'x'# y", `{a: {b: 1, c: "x: y"}, d: "%IX0.0", e: x}`},
	} {
		if n, err := Parse("f", []byte(c[0])); err != nil {
			t.Errorf("%q: %v", c[0], err)
		} else if n.Inline() != c[1] {
			t.Errorf("%q is %s, want %s", c[0], n.Inline(), c[1])
		}
	}
}

func TestWhatWouldBeLostIsRefusedWithAdvice(t *testing.T) {
	for _, c := range [][2]string{
		{"a: 1\nb: ! (x > 1)", `f.yaml:2: YAML takes "!" at the start of a value as a tag; in a condition write "not"`},
		{"a: !x\nb: 1", `write "not"`},
		{"a: !x", `write "not"`},
		{"a: !", `write "not"`},
		{"a: {b: !x, c: 1}", `write "not"`},
		{"a: [!x]", `write "not"`},
		{"a: !(x or y) and z", `write "not"`},
		{"a: &x ! y", `write "not"`},
		{"a: !include b.yaml", "as a tag"},
		{"a: !!binary eA==", "tag !!binary is not read"},
		{"a: !!set {x, y}", "tag !!set is not read"},
		{"a: !!null x", "does not fit"},
		{"a: !!int\nb: 1", "YAML"},
		{"a: [!!int , 1]", "has no value after it"},
		{"%TAG ! x\n---\na: 1", "only %YAML is read"},
		{"a: 1\n% b: 2", "f.yaml:2"},
		{"a: 1\n---\n# checks\n---\nb: 2", "f.yaml:2: a second YAML document"},
		{"a: 1\n---\n---\n---\nb: 2", "f.yaml:2: a second YAML document"},
		{"a: 1\n...\nb: 2", "f.yaml:2: a second YAML document"},
		{"a: 1\n... b: 2", "f.yaml:2: a second YAML document"},
		{"a: && b", "as an anchor"},
		{"? a\n: 1", "complex key"},
		{"[a]: 1", "YAML"},
		{"a: &a [1]\n*a : 2", "a key is a name"},
		{"a: 1\n'A': 2", "f.yaml:2: A: this key is repeated"},
		{"{a: 1, a: 1}", "repeated"},
		{"<<: {a: 1}\n<<: {a: 2}", `both give "a"`},
		{"<<: 1", "merges a map"},
		{"a <<: {b: 1}", "as a merge"},
		{"a:\n- 1\n- # 2\nb: 3", "f.yaml:3: this item has no value"},
		{"a: [- 1 m, 2 m]", "minus sign"},
		{"a: [12,6, 2.5, 1]", "12,6 may be one number or two"},
		{"a: 'x' y", "YAML"},
		{"a: [1] 2", "YAML"},
		{"a: x\n  # y\n  z", "YAML"},
		{"a: x\n  b: 1", "YAML"},
		{"a:\n    b: 1\n  c: 2", "YAML"},
		{"  a: 1\nb: 2", "YAML"},
		{`a: "\q"`, "YAML"},
		{"teeth: 17\ntorque: # 1 Nm", "f.yaml:2: torque: this key has no value"},
		{"{torque: 1 Nm, teeth: 34/2}", "holds two numbers"},
		{"torque: 1 Nm\nteeth: &17", "YAML"},
		{"{torque: 1 Nm, name: big wheel teeth: 17}", "name: this value runs on into the key teeth"},
		{"torque: 1 Nm\nname: wheel\n  - teeth: 17", "name: this value runs on into the key teeth"},
	} {
		if _, err := read(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%q: error %v, want %q", c[0], err, c[1])
		}
	}
	for _, text := range []string{"[1] 2", "'a' b", "[1]\n---\n[2]", "[! a]"} {
		if n, err := ParseValue("--set", "a", text); err == nil {
			t.Errorf("%q on the command line is %s", text, n.Inline())
		}
	}
}

func TestAKeyMayBeEmptyWhereNothingIsLost(t *testing.T) {
	if _, err := read("torque: 1 Nm\nname:\nratios:\ninner:\nteeth: null\ntype: ~"); err != nil {
		t.Error(err)
	}
}

// convert gives up on what has no Node, and on the keys that this reader splits at a colon without a space.
func convert(from *other.Node) (n *Node, ok bool) {
	switch {
	case from.Kind == other.DocumentNode:
		return convert(from.Content[0])
	case from.Kind == other.AliasNode:
		return convert(from.Alias)
	case from.ShortTag() == "!!null":
		return &Node{}, true
	}
	n = &Node{Kind: map[other.Kind]Kind{other.ScalarNode: Scalar, other.SequenceNode: List, other.MappingNode: Map}[from.Kind], Value: from.Value}
	for i, child := range from.Content {
		item, ok := convert(child)
		switch isKey := n.Kind == Map && i%2 == 0; {
		case !ok, isKey && (item.Kind != Scalar || strings.Contains(item.Value, ":")):
			return nil, false
		case isKey:
			n.Keys = append(n.Keys, item.Value)
		default:
			n.Items = append(n.Items, item)
		}
	}
	return n, true
}

func TestSlipsOfTheHandReadAsInAnotherParserOrAreRefused(t *testing.T) {
	const file = "a: x y\nb: &x\n  c: 1 m\n  d: [p, 'q']\ne:\n  - f: *x # g\n    h: \"2\"\n  - {i: 3, j: 4}\nk:\n- l\n  m\nn: |\n  o\np: z\n"
	harmless := regexp.MustCompile(`p:,|\|\n *\t`) // kept as text; white space at the start of a block
	compared := 0
	for i := range len(file) {
		for _, slip := range append(strings.Split(" \n\t-:#,'\"?&*!%@|>[]{}\\", ""), "", "- ", ": ", " #", "&y ", "! ", "? ", "  ", "\n\n") {
			text := file[:i] + slip + file[i:]
			if slip == "" {
				text = file[:i] + file[i+1:]
			}
			var tree other.Node
			got, err := Parse("f", []byte(text))
			if err != nil || harmless.MatchString(text) || other.Unmarshal([]byte(text), &tree) != nil {
				continue
			}
			if want, ok := convert(&tree); ok && !sameValues(got, want) {
				t.Errorf("%q\nis   %s\nwant %s", text, got.Inline(), want.Inline())
			}
			compared++
		}
	}
	if compared < 1000 {
		t.Errorf("only %d files were compared", compared)
	}
}

func TestAliasesShareTheirValue(t *testing.T) {
	n, err := Parse("f", []byte("a: &a {b: [1]}\nc: *a"))
	if err != nil || n.Get("a.b") != n.Get("c.b") || n.Get("c").Line != 2 {
		t.Errorf("%+v, %v", n, err)
	}
}

func TestSmallFilesThatStandForMuchAreRefused(t *testing.T) {
	long, deep, wide := strings.Repeat("x", 1<<20), "a0: &a0 []\n", "m:\n"
	for i := range MaxDepth {
		deep += fmt.Sprintf("a%d: &a%d [*a%d]\n", i+1, i+1, i)
	}
	for i := range MaxKeys + 1 {
		wide += fmt.Sprintf("- {k%d: 1}\n", i)
	}
	for _, c := range [][2]string{
		{"a: &a " + long + "\nb: [" + strings.Repeat("*a, ", 5000) + "]", "16 MiB, with its aliases expanded"},
		{"a: &a {b: " + long + "}\nb: [" + strings.Repeat("{<<: *a}, ", 5000) + "]", "16 MiB, with its aliases expanded"},
		{long + ": [" + strings.Repeat("1, ", 5000) + "]", "limit of 256 bytes"},
		{strings.Repeat("{"+long[:100]+": ", 3) + "1}}}", "limit of 256 bytes"},
		{"a: &a " + long + "\n*a : [1]", "limit of 256 bytes"},
		{deep, "nested deeper"},
		{strings.Replace(wide, "m:", "<<:", 1), "limit of 2000 keys"},
		{strings.Repeat("-\n", 5000), "with no value"},
		{strings.Repeat("]", MaxValues+1), "limit of 1000000"},
		{"a: " + strings.Repeat("@", MaxValues+1), "limit of 1000000"},
		{"a: x" + strings.Repeat("<", 100_000), "in a row"},
		{`a: "` + strings.Repeat(" \t", 100_000) + `x"`, "in a row"},
		{"%YAML" + strings.Repeat(" 1", 100_000), "starts with %"},
		{"torque: " + long, "torque"},
	} {
		if _, err := read(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) || len(err.Error()) > 2000 {
			t.Errorf("%.40q: error %.200v, want %q", c[0], err, c[1])
		}
	}
}
