//! Reading polynomials.

use harnack::{Error, Options, Polynomial, Reader, front};

use crate::support::{Random, run};

fn read(text: &str) -> String {
    text.parse::<Polynomial>().expect(text).to_string()
}

#[test]
fn plain_syntax_is_read_exactly() {
    for (text, expected) in [
        ("-x^2 + +y", "-x^2 + y"),
        ("2^3^2*x - -1", "512*x + 1"),
        ("y^2 = x*(x - 0.1)^2 + .3 - 0.1 - 0.2", "-x^3 + 1/5*x^2 + y^2 - 1/100*x"),
        ("x/2/3*y - 10^-2", "1/6*x*y - 1/100"),
        ("x10*x2 + a - a", "x2^1*x10^1"),
    ] {
        assert_eq!(read(text), expected);
    }
}

#[test]
fn other_systems_print_the_same_polynomial() {
    for text in [
        "3x2y-y3+1/4x-7",
        "> poly f = 3*x^2*y-y^3+1/4*x-7;",
        "Out[3]= -7 + x/4 + 3 x^2 y - y^3",
        "Plus[-7, Times[Rational[1, 4], x], Times[3, Power[x, 2], y], Times[-1, Power[y, 3]]]",
        "f := (x, y) -> 3*x^2*y - y^3 + .25*x - 7;",
        "Poly(3*x**2*y + x/4 - y**3 - 7, x, y, domain='QQ')",
        "Eq(3*x**2*y + Rational(1, 4)*x, y**3 + 7)",
        "%2 = 3*y*x^2 + 1/4*x + (-y^3 - 7)",
        "(%o4) (-y^3)+3*x^2*y+2.5e-1*x-7",
        "3*x^2*y + 1//4*x - y^3 - 7",
        "@(x,y) 3.*x.^2.*y - y.^3 ...\n + x./4 - 7",
        r"$3 x^{2} y - y^{3} + \frac{x}{4} = 7$",
        r"3x^2\cdot y-\left(y^{3}+7\right)+\frac14x=0",
        "Affine Plane Curve over Rational Field defined by x^2*y*3 - y^3 + 1/4*x - 7",
        "Curve defined by y*x^2*3 + ¼x = y^3 + 7 over Rational Field",
        "o5 = 3*x^2*y - y^3 + (1/4)*x - 7\n\no5 : R",
        "c: 3x² y − y³ + 0.25x = 7",
        "# a cubic\r\n3*x^2*y - y^3 +\r\n  x/4 - 7 (* from a paper *)\r\n",
    ] {
        assert_eq!(read(text), "3*x^2*y - y^3 + 1/4*x - 7", "{text}");
    }
}

#[test]
fn two_readings_follow_the_documented_rules() {
    for (text, expected) in [
        ("x3 + y2", "x^3 + y^2"),
        ("x1 + x2", "x1 + x2"),
        ("x2^2 + x3", "x2^2 + x3^1"),
        ("Subscript[x, 1]^2 + x[2]", "x_1^2 + x_2"),
        ("1/2x + y", "1/2*x + y"),
        ("x(y + 1)", "x*y + x"),
        ("-x^2y", "-x^2*y"),
        ("f = x*y", "x*y"),
        ("y = x^2", "-x^2 + y"),
        ("q = p^2", "-p^2 + q"),
        ("2e3x + y", "2000*x + y"),
    ] {
        assert_eq!(read(text), expected, "{text}");
    }
}

#[test]
fn a_named_variable_is_one_word() {
    let mut reader = Reader::default();
    reader.variables = ["x_2x", "x_1_2", "E"].map(String::from).into();
    assert_eq!(reader.read("x_2x + x_1_2 + E3").unwrap().to_string(), "E^3 + x_1_2 + x_2x");
}

fn refusal(text: &str) -> String {
    match text.parse::<Polynomial>() {
        Err(Error::Input(message)) => message,
        other => panic!("{text}: {other:?}"),
    }
}

#[test]
fn a_word_with_two_readings_is_refused_with_both() {
    for (text, word, other) in [
        ("a2b+ab2-1", "a2b", "a^2*b"),
        ("ab+ac+bc", "ab", "a*b"),
        ("ideal(ad-bc)", "ad", "a*d"),
        ("abcd-1", "abcd", "a*b*c*d"),
        ("xya+x2+y2", "xya", "x*y*a"),
        ("a1a2 - 1", "a1a2", "a1*a^2"),
        ("ax^2 + by^2 = 1", "ax", "a*x"),
        ("y = mx", "mx", "m*x"),
        ("x + iy", "iy", "i*y"),
        ("m^2 + u^2 + mu", "mu", "m*u"),
        ("ab = 1", "ab", "a*b"),
        ("az = x^2 + y^2", "az", "a*z"),
        ("y = sinx", "sinx", "sin(x)"),
        ("y - sqrt2*x", "sqrt2", "sqrt(2)"),
    ] {
        let message = refusal(text);
        let both = format!("{word} may be {other} or one variable");
        assert!(message.contains(&both) && message.contains("--vars"), "{message}");
    }
    assert!(refusal("y = πx").contains("pi is not a rational"));
}

#[test]
fn a_lone_word_may_be_a_file() {
    for text in ["sextic", "curve2", "my_curve", "abc"] {
        assert!(refusal(text).contains("use -f"), "{text}");
    }
    assert_eq!(run(&["curve", "sextic"]).code, 2);
    assert_eq!(run(&["curve", "sextic", "--vars", "sextic,y"]).code, 0);
}

#[test]
fn the_named_variables_decide_what_a_word_is() {
    for (text, variables, expected) in [
        ("a2b+ab2-1", "a b", "a^2*b + a*b^2 - 1"),
        ("ab+ac+bc", "a b c", "a*b + a*c + b*c"),
        ("ab+ac+bc", "ab ac bc", "ab + ac + bc"),
        ("ab = 1", "a b", "a*b - 1"),
        ("a1a2 - 1", "a1 a2", "a1*a2 - 1"),
        ("mu - 1", "m u", "m*u - 1"),
    ] {
        let mut reader = Reader::default();
        reader.variables = variables.split(' ').map(String::from).collect();
        assert_eq!(reader.read(text).expect(text).to_string(), expected);
    }
}

#[test]
fn the_text_decides_what_a_word_is() {
    for (text, expected) in [
        ("a3+b3+c3-3abc", "a^3 - 3*a*b*c + b^3 + c^3"),
        ("a2+ab+b2", "a^2 + a*b + b^2"),
        ("a1a2 + a1", "a1*a2 + a1"),
        ("αx - 1", "alpha*x - 1"),
        ("alpha", "alpha"),
        ("mu^2 + theta", "mu^2 + theta"),
        ("width^2+height^2-1", "height^2 + width^2 - 1"),
        ("lat^2 + lon^2", "lat^2 + lon^2"),
        ("var1*var2", "var1*var2"),
        ("pos_x*pos_y", "pos_x*pos_y"),
        ("dt*speed", "dt*speed"),
        ("eq = x^2 - 1", "x^2 - 1"),
        ("fx = x^2 - y", "x^2 - y"),
        ("ans = x^2 - 1", "x^2 - 1"),
        ("trott = x*y", "x*y"),
    ] {
        assert_eq!(read(text), expected, "{text}");
    }
}

#[test]
fn a_second_likely_meaning_gets_a_note() {
    let (curve, surface): (front::Solver, front::Solver) = (harnack::curve, harnack::surface);
    let notes = |solver: front::Solver, text: &str, options: &Options| {
        let polynomial = text.parse().unwrap();
        front::notes(&polynomial, &solver(&polynomial, options).unwrap(), options)
    };
    let mut options = Options::default();
    for (solver, text, expected) in [
        (curve, "x^2+y^2=a^2", "projective curve in [a : x : y]"),
        (surface, "x^2+y^2=r^2", "surface in (r, x, y)"),
        (curve, "y - x^2^3", "Singular and MATLAB"),
        (curve, "height = width^2", "height was read as the name"),
    ] {
        let found = notes(solver, text, &options);
        assert!(found.len() == 1 && found[0].contains(expected), "{text}: {found:?}");
    }
    for text in ["x^2+y^2=z^2", "u*v=w^2", "x0*x1=x2^2", "y - x^(2^3)", "f = x^2 - 1", "p = x*y"] {
        assert_eq!(notes(curve, text, &options), [""; 0], "{text}");
    }
    options.variables = Some(["x", "y", "a"].map(String::from).into());
    assert_eq!(notes(curve, "x^2+y^2=a^2", &options), [""; 0]);
    assert_eq!("x^2^3".parse::<Polynomial>(), "x^8".parse());
}

#[test]
fn a_curve_with_a_parameter_lists_its_variables() {
    let solved = harnack::curve(&"y^2=x^3+a*x+1".parse().unwrap(), &Options::default());
    let message = solved.unwrap_err().to_string();
    assert!(message.contains("a, x, y") && message.contains("write a number"), "{message}");
}

#[test]
fn a_message_repeats_no_terminal_codes() {
    let mut messages = vec![refusal("x + \u{202e}y"), refusal("(* \u{1b}[2K\u{202e} *) x +")];
    for point in ["1#\u{1b}[2K\u{202e}", "x#\u{1b}[2K\u{202e}"] {
        let mut options = Options::default();
        options.locate = vec![point.into()];
        messages.push(harnack::curve(&"x".parse().unwrap(), &options).unwrap_err().to_string());
    }
    for message in messages {
        assert!(!message.contains(['\u{1b}', '\u{202e}']), "{message:?}");
    }
}

/// Whatever is read must also be printed so that it reads back.
#[test]
fn no_jumble_of_tokens_panics() {
    let tokens: Vec<&str> = r"x y z1 f 2 0 1.5 e + - * / ^ ( ) [ ] { } = , ; : := -> \frac \left \over \ $ ' % # ² _ . @ lambda Eq Poly ideal é <"
        .split(' ')
        .chain([" ", "\n", "x", "y", "+", "3"])
        .collect();
    let (mut random, mut accepted) = (Random::new(11), 0);
    for _ in 0..100_000 {
        let text: String = (0..random.between(0, 8))
            .map(|_| tokens[random.between(0, tokens.len() as i64 - 1) as usize])
            .collect();
        if let Ok(polynomial) = text.parse::<Polynomial>() {
            let mut reader = Reader::default();
            reader.variables = polynomial.variables().to_vec();
            assert_eq!(reader.read(&polynomial.to_string()), Ok(polynomial), "{text:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 1000);
}

#[test]
fn limits_can_be_moved() {
    let code = |arguments: &[&str]| run(&[&["curve"], arguments].concat()).code;
    for (text, flag, enough) in [
        ("y - x^5", "--max-degree", "5"),
        ("y - 1000000", "--max-bits", "64"),
        ("y - x + 1", "--max-bytes", "1000"),
        ("((((((y))))))", "--max-nesting", "6"),
    ] {
        assert_eq!([code(&[text, flag, "4"]), code(&[text, flag, enough])], [3, 0], "{flag}");
    }
}

#[test]
fn the_commands_take_named_constants() {
    let folder = tempfile::tempdir().unwrap();
    let file = crate::support::path(&folder, "circle.json");
    let circle = "x^2 + y^2 = r^2";
    let done = run(&[
        "curve",
        circle,
        "--let",
        "a=1",
        "--let",
        "r = a/2",
        "--let=b=3",
        "--certificate",
        &file,
    ]);
    assert!(done.stdout.contains("x^2 + y^2 - 1/4"), "{}", done.stdout);
    assert!(done.stderr.contains("the constant b is never used"), "{}", done.stderr);
    let check = |value| run(&["check", &file, "--polynomial", circle, "--let", value]).code;
    assert_eq!(["r=0.5", "r=1", "r=t", "r"].map(check), [0, 1, 2, 2]);
    assert_eq!(run(&["set", "x^2 + y^2 < r", "--let", "r=2"]).code, 0);
    let census = run(&["census", "--perturb", "x*y - a", "--let", "a=sqrt(2)"]);
    assert!(census.code == 2 && census.stderr.contains("rational"), "{}", census.stderr);
}

#[test]
fn printing_and_reading_gives_the_polynomial_back() {
    let mut random = Random::new(7);
    for round in 0..200 {
        let text = format!(
            "{}/{} - {}",
            random.form(round % 5 + 1, 99, 2),
            random.between(1, 12),
            random.degenerate()
        );
        let polynomial: Polynomial = text.parse().unwrap();
        assert_eq!(polynomial.to_string().parse(), Ok(polynomial));
    }
}

#[test]
fn a_refusal_names_the_cause_and_the_place() {
    for (text, cause, place) in [
        ("y - cos(x)", "function", "column 5"),
        ("y - x^(2/3)", "not a whole number", "column 8"),
        ("y - 3^x", "variable in an exponent", "column 7"),
        ("y - 2/(x + 1)", "division by a variable", "column 8"),
        ("y - x^-1", "division by a variable", "column 5"),
        ("y - x/(2 - 2)", "division by zero", "column 8"),
        ("y +\n (x^2", "never closed", "line 2, column 2"),
        ("y + x)", "never opened", "column 6"),
        ("y - x *", "ends after an operator", "column 8"),
        ("a + b + c + d", "a, b, c, d", "column 13"),
        ("x = y = 1", "more than one equals", "column 7"),
        ("x > y", "inequality", "column 3"),
        ("x - 1.2.3", "number", "column"),
        ("x2 + y^2", "write x^2 or x_2", "column 1"),
        ("y - 2\\frac{1}{2}", "a sum or a product", "column 6"),
        ("x + y\nx - y\nx", "several polynomials", "line 2"),
        ("Ideal (x*y) of Ring over Finite Field of size 7", "finite field", "column 26"),
        ("y - I*x", "--vars", "column 5"),
        ("x + 2 E18", "E is not a rational", "column 7"),
        ("y - x_{1 + 1}", "subscript", "column 6"),
        ("y - x_{2x)", "subscript", "column 6"),
        ("x2 + i2", "imaginary unit", "column 6"),
        ("  ", "empty", ""),
        ("x - x", "zero", ""),
    ] {
        let Err(Error::Input(message)) = text.parse::<Polynomial>() else { panic!("{text}") };
        assert!(message.contains(cause) && message.contains(place), "{text}: {message}");
    }
}

#[test]
fn input_past_a_limit_is_declined() {
    for text in [
        "(x + y + 1)^1000000",
        "x + 9^(9^(9^9))",
        "x^99999999999999999999",
        "x + 1e999999999999",
        &"(".repeat(1_000_000),
    ] {
        assert!(matches!(text.parse::<Polynomial>(), Err(Error::Declined(_))), "{text:.30}");
    }
}
