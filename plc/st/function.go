package st

import (
	"maps"
	"math"
)

// function is a standard function. Its inputs may have many types, so each checks its own.
type function struct {
	parameters []string
	extensible bool      // the last parameter, such as IN2, may be followed by IN3 and so on
	rereads    bool      // the inputs between the first and the last are used twice
	logic      bool      // AND, OR or XOR
	want       *dataType // of the inputs, if it is fixed
	typed      bool      // its name says that type, as ADD_INT does
	compile    func(c *compiler, at name, args []value, want *dataType) value
}

var functions = func() map[string]function {
	one, two := []string{"IN"}, []string{"IN1", "IN2"}
	all := map[string]function{
		"ABS":   {parameters: one, compile: absolute},
		"TRUNC": {parameters: one, compile: truncate},
		"MOVE":  {parameters: one, compile: func(_ *compiler, _ name, args []value, _ *dataType) value { return args[0] }},
		"NOT":   {parameters: one, compile: func(c *compiler, at name, args []value, want *dataType) value { return c.unary(at, args[0], want) }},
		"EXPT":  {parameters: two, compile: fold((*compiler).power)},
		"SEL":   {parameters: []string{"G", "IN0", "IN1"}, compile: (*compiler).choose},
		"MUX":   {parameters: []string{"K", "IN0", "IN1"}, extensible: true, compile: (*compiler).choose},
		"MAX":   {parameters: two, extensible: true, compile: fold((*compiler).extreme)},
		"MIN":   {parameters: two, extensible: true, compile: fold((*compiler).extreme)},
		"LIMIT": {parameters: []string{"MN", "IN", "MX"}, compile: (*compiler).limit},
		"ATAN2": {parameters: []string{"Y", "X"}, compile: func(c *compiler, at name, args []value, _ *dataType) value {
			return c.realPair(at, args[0], args[1], math.Atan2)
		}},
		"TIME": {compile: func(c *compiler, _ name, _ []value, _ *dataType) value {
			if c.body != nil {
				c.body.clocked = true
			}
			return value{typ: timeType, eval: func(m *Machine) uint64 { return uint64(m.now) }}
		}},
	}
	for key, f := range map[string]func(float64) float64{
		"SQRT": math.Sqrt, "LN": math.Log, "LOG": math.Log10, "EXP": math.Exp,
		"SIN": math.Sin, "COS": math.Cos, "TAN": math.Tan, "ASIN": math.Asin, "ACOS": math.Acos, "ATAN": math.Atan,
		"SQR": func(x float64) float64 { return x * x }, "FRAC": func(x float64) float64 { return x - math.Trunc(x) },
	} {
		all[key] = function{parameters: one, compile: func(c *compiler, at name, args []value, _ *dataType) value {
			v := c.needReal(at, args[0])
			t := v.typ
			return v.apply(t, func(x uint64) uint64 { return t.fromFloat(f(math.Float64frombits(x))) })
		}}
	}
	for key, operator := range map[string]string{
		"ADD": "+", "SUB": "-", "MUL": "*", "DIV": "/", "MOD": "MOD",
		"ADD_TIME": "+", "SUB_TIME": "-", "MUL_TIME": "*", "MULTIME": "*", "DIV_TIME": "/", "DIVTIME": "/",
		"ADD_TOD_TIME": "+", "ADD_DT_TIME": "+", "CONCAT_DATE_TOD": "+",
		"SUB_TOD_TIME": "-", "SUB_DT_TIME": "-", "SUB_TOD_TOD": "-", "SUB_DT_DT": "-", "SUB_DATE_DATE": "-",
	} {
		all[key] = function{parameters: two, extensible: key == "ADD" || key == "MUL", compile: fold(func(c *compiler, at name, a, b value, want *dataType) value {
			return c.arithmetic(at.as(operator), a, b, want)
		})}
	}
	for key, operator := range map[string]string{"GT": ">", "GE": ">=", "EQ": "=", "LE": "<=", "LT": "<", "NE": "<>"} {
		all[key] = function{parameters: two, extensible: key != "NE", rereads: true, compile: func(c *compiler, at name, args []value, _ *dataType) value {
			result := constant(boolType, 1)
			for i := 1; i < len(args); i++ {
				result = c.logic(at.as("AND"), result, c.compare(at.as(operator), args[i-1], args[i]), true)
			}
			return result
		}}
	}
	for _, key := range []string{"AND", "OR", "XOR"} {
		all[key] = function{parameters: two, extensible: true, logic: true, compile: fold(func(c *compiler, at name, a, b value, _ *dataType) value {
			return c.logic(at, a, b, false)
		})}
	}
	for _, key := range []string{"SHL", "SHR", "ROL", "ROR"} {
		all[key] = function{parameters: []string{"IN", "N"}, compile: shift}
	}
	for key, f := range map[string]func(float64) float64{"ROUND": math.RoundToEven, "CEIL": math.Ceil, "FLOOR": math.Floor} {
		all[key] = function{parameters: one, compile: whole(f)}
	}
	maps.Copy(all, stringFunctions())
	return all
}()

// as returns another operator at the same place.
func (n name) as(key string) name { return name{n.position, key, key} }

func fold(f func(c *compiler, at name, a, b value, want *dataType) value) func(*compiler, name, []value, *dataType) value {
	return func(c *compiler, at name, args []value, want *dataType) value {
		result := args[0]
		for _, next := range args[1:] {
			result = f(c, at, result, next, want)
		}
		return result
	}
}

func absolute(c *compiler, at name, args []value, _ *dataType) value {
	v := decided(args[0]).number()
	if t := v.typ; t.kind == kindInteger || t.kind == kindTime {
		r, reach := c.register(t, hull(0, v.reach().size()))
		in, huge := v.operand(), t.huge()
		return computed(t, func(m *Machine) uint64 {
			x := in.get(m)
			if int64(x) < 0 && !huge {
				return r.wrap(-x)
			}
			return x
		}, v).reaching(reach)
	}
	return c.needReal(at, v).apply(v.typ, func(x uint64) uint64 { return x &^ (1 << 63) })
}

// whole returns a function that rounds a real to an integer of whatever type is wanted.
func whole(round func(float64) float64) func(*compiler, name, []value, *dataType) value {
	return func(c *compiler, at name, args []value, _ *dataType) value {
		return c.needReal(at, args[0]).apply(anyInt, func(x uint64) uint64 { return anyInt.fromWhole(round(math.Float64frombits(x))) })
	}
}

var truncate = whole(math.Trunc)

func shift(c *compiler, at name, args []value, want *dataType) value {
	in, count := needInteger(at.position, args[0], "the input of "+at.key), needInteger(at.position, args[1], "the count of "+at.key)
	if rotates := at.key[0] == 'R'; in.typ.untyped && rotates {
		if want == nil || want.kind != kindInteger {
			at.fail("%s needs to know the width: write the input as WORD#16#81, say", at.key)
		}
		in = c.assignable(at.position, in, want.base())
	}
	t, x, n, width := in.typ, in.eval, count.eval, uint64(in.typ.bits)
	var f func(bits, n uint64) uint64
	switch at.key {
	case "SHL":
		f = func(bits, n uint64) uint64 { return bits << n }
	case "SHR":
		f = func(bits, n uint64) uint64 { return bits >> n }
		if t.signed && (!t.untyped || in.constant && !in.pattern) && in.reach().low < 0 {
			if c.dependsOn(shiftKeepsSign, at.position); c.has(shiftKeepsSign) {
				f = func(bits, n uint64) uint64 { return uint64(int64(t.wrap(bits)) >> n) }
			}
		}
	case "ROL":
		f = func(bits, n uint64) uint64 { return bits<<(n%width) | bits>>(width-n%width) }
	default:
		f = func(bits, n uint64) uint64 { return bits>>(n%width) | bits<<(width-n%width) }
	}
	in.pattern = true
	return computed(t, func(m *Machine) uint64 { return t.wrap(f(t.toRaw(x(m)), n(m))) }, in, count)
}
