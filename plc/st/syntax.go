package st

// node is any part of the syntax tree.
type node interface{ start() position }

func (p position) start() position { return p }

// extent is a stretch of the text; to is just past its end.
type extent struct{ from, to position }

// badNode stands for text that could not be read. Its error counts once the node is compiled.
type badNode struct {
	position
	err *Error
}

// Expressions. A bare name is one too.
type (
	literalExpr struct {
		position
		value value
	}
	stringExpr struct {
		position
		chars []uint16
		wide  bool
	}
	// globalExpr is .name, which passes over a local variable.
	globalExpr struct{ name }
	// typedExpr is INT#5 or Colour#Red.
	typedExpr struct {
		name
		operand node
	}
	addressExpr struct{ name }
	unaryExpr   struct {
		name    // the operator
		operand node
	}
	binaryExpr struct {
		name        // the operator
		left, right node
		first       position
		sides       [2]extent
		bracketed   bool
	}
	// memberExpr is motor.speed, or a part of a word: status.3, status.%B1.
	memberExpr struct {
		position
		owner  node
		member token
	}
	indexExpr struct {
		position
		array, index node
	}
	callExpr struct {
		position
		callee node
		args   []argument
	}
	argument struct {
		parameter name   // empty when given by position
		output    bool   // written with =>
		negated   bool   // NOT Q => x
		value     node   // nil when left blank
		text      extent // of the value
	}
)

func (e *binaryExpr) start() position { return e.first }

// Initial values, besides expressions.
type (
	arrayInit struct {
		position
		items []node
	}
	// repeatInit is the 3(0) of [1, 3(0)].
	repeatInit struct {
		position
		count node
		items []node
	}
	structInit struct {
		position
		members []argument
	}
)

// Statements. A call is one too.
type (
	assignStmt struct {
		position
		operator      string // :=, or S and R for S= and R=
		target, value node
	}
	// statementNode is any statement, with its text or, if it holds others, its first word.
	statementNode struct {
		node
		text extent
	}
	branch struct {
		head      extent
		condition node   // IF
		labels    []span // CASE
		body      []statementNode
	}
	ifStmt struct {
		position
		branches  []branch
		otherwise branch // its head is the closing word if there is no ELSE
		hasElse   bool
	}
	caseStmt struct {
		ifStmt
		selector node
	}
	forStmt struct {
		name
		counter, from, to, by node
		loop                  branch
	}
	// whileStmt is a WHILE or a REPEAT loop.
	whileStmt struct {
		name
		loop branch
	}
	// jumpStmt is EXIT, CONTINUE or RETURN.
	jumpStmt struct{ name }
	// span is low..high; high is nil for a single value.
	span struct{ low, high node }
)

// Types. A bare name is one too.
type (
	subrangeSpec struct {
		name
		span
	}
	// stringSpec is STRING(20) or STRING[20].
	stringSpec struct {
		name
		length node
	}
	arraySpec struct {
		position
		bounds  span
		element node
	}
	structSpec struct {
		position
		members []*variable
		typ     *dataType // once resolved
	}
	enumSpec struct {
		position
		title  string
		base   node // nil for INT
		values []argument
		typ    *dataType // once resolved
	}
)

// Declarations. The compiler fills in the fields after the blank line when they are first needed,
// so that the order of declarations does not matter.
type (
	variable struct {
		name
		section  string // VAR, VAR_INPUT, ...
		constant bool
		address  name   // AT; empty if not located
		area     byte   // instead, I, Q or M for a variable that the wiring reaches by name: AT %I*
		edge     string // R_EDGE or F_EDGE
		list     name   // of a global; empty if its list has none
		loose    bool   // a global outside any unit and configuration
		together int    // how many names its declaration has, in the first of them
		spec     node
		initial  node

		progress
		owner    *unit
		typ      *dataType
		image    []uint64  // the initial value
		offset   int       // in its instance, frame or structure
		static   *place    // set instead for a variable that exists only once
		hidden   bool      // from the list of variables to watch
		rival    *variable // another global of the same name
		previous *variable // where an edge input keeps its last value
		wire     wireState
	}
	// unit is a PROGRAM, FUNCTION, FUNCTION_BLOCK, ACTION or TYPE.
	unit struct {
		name
		kind      string
		library   bool
		spec      node // of a TYPE
		initial   node // of a TYPE
		variables []*variable
		body      []statementNode
		actions   map[string]*unit
		parent    *unit           // of an ACTION
		mentions  map[string]bool // every name in its text; true for one that is called
		unclosed  bool            // its closing word is missing
		broken    *Error          // why its declarations cannot be used

		progress
		typ       *dataType
		scope     map[string]*variable
		id        int32 // of a block, from 1, in the program's list
		queued    bool  // its body is compiled, or will be
		code      code
		first     *step
		partition *partition
		work      int
		calls     []edge
		clocked   bool // it calls TIME()
		pure      bool
		loops     bool
		brief     bool // pure, and without a loop that the watchdog would have to count
		facts     []*fact
		params    *parameterList
	}
	taskDecl struct {
		name
		settings []argument
	}
	// instanceDecl is PROGRAM name WITH task : program (args).
	instanceDecl struct {
		name
		task    *taskDecl
		program name
		args    []argument
	}
	// sourceFile is what all the sources declare.
	sourceFile struct {
		units         []*unit
		globals       []*variable
		configuration name // empty if there is none
		instances     []instanceDecl
		enums         map[string][]*enumSpec // by the name of each value
		timeUnit      string
		end           position
		errors        []*Error // outside any unit
		warnings      []*Error
	}
)
