use super::*;

/// The table as `symbol=weight` words.
fn read(source: &str) -> String {
    let Table { frequencies, .. } =
        Table::parse(source).unwrap_or_else(|error| panic!("{source:?}: {error}"));
    let word = |(index, &count): (usize, _)| {
        format!("{}={}", frequencies.label(index).text(), frequencies.unscaled(count))
    };
    frequencies.counts().iter().enumerate().map(word).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_layout_gives_the_same_table() {
    for source in [
        "a 20\nb 1.5",
        "a:20\r\nb : 1,5\r\n",
        "a=20\rb=3/2",
        "\u{feff}a;20\n\n;\nb;1,5;;",
        "Lettre\tEffectif\na\t20\nb\t1,5\nTotal\t21,5",
        "Fréquences du TP 3\nsymbol,count\n\"a\",\"20\"\n\"b\",\"1,5\"",
        "sep=;\n;a;20\n;b;1,5",
        "# counts\n  a   20 %\n  b   1,5%",
        "a 20, b 1,5",
        "{'a': 20, 'b': 1.5}",
        "{\n  \"a\": 20,\n  \"b\": 1.5\n}",
        "a b\n20 1,5",
        "count,symbol\n20,a\n1.5,b",
        "     20 a\n    1,5 b",
        "```csv\na,20\nb,1.5\n```",
        "Exercice\u{a0}2 du TD\nSymbole\ta\tb\nPoids\t20\t1,5\n",
        "|S|P|\n|:---:|:---:|\n|a|20|\n|b|3/2|",
        "| Lettre | Poids |\n| --- | --- |\n| `a` | 20 |\n| `b` | 1,5 |\n",
        "S | P\n--|--\na | 20\nb | 1.5",
        "| x | a | b |\n|-|-|-|\n| p | 20 | 1,5 |",
        "| | a | b |\n|-|-|-|\n| p | 20 | 1,5 |",
        "a, b\n20, 1.5",
        "[('a', 20), ('b', 1.5)]",
        "[(20, 'a'), (1.5, 'b')]",
        "(a,20) (b,1.5)",
        "[[\"a\", 20],\n [\"b\", 1.5]]",
        "let t = [| ('a', 20.); ('b', 1.5) |];;",
        "freq = {'a': 20,\n  'b': 1.5}",
        "Counter({'a': 20, 'b': 1.5})",
        "2\na 20\nb 1.5",
        "a -> 20, b→1.5",
    ] {
        assert_eq!(read(source), "a=20 b=1.5", "{source:?}");
    }
}

#[test]
fn separators_quotes_and_digits_can_be_symbols() {
    assert_eq!(
        read(";;1\n,;2\n: 3\n\"\"\"\";4\n' 5\n7 6\n{ 7\n# 8\n} 9"),
        ";=1 ,=2 :=3 \"=4 '=5 7=6 {=7 #=8 }=9"
    );
    assert_eq!(read("0 5\n1 6"), "0=5 1=6");
    assert_eq!(read("0 1 2\n5 6 7"), "0=5 1=6 2=7");
    for space in [" \t9", " ;9", "' ' 9", "\" \",9", "Espace 9", "␣:9"] {
        assert_eq!(read(space), " =9", "{space:?}");
    }
}

#[test]
fn symbols_can_be_names() {
    for source in [
        "s1 2, EOF 1",
        "s1 2\nEOF 1",
        "Symbole;Poids\ns1;2\nEOF;1",
        "s1 EOF\n2 1",
        "{'s1': 2, 'EOF': 1}",
        "   2 s1\n   1 EOF",
    ] {
        assert_eq!(read(source), "s1=2 EOF=1", "{source:?}");
    }
    assert_eq!(read("BOOM 1, A 2\nNA 16"), "BOOM=1 A=2 NA=16");
    assert_eq!(read("fin de texte;1\n\"a b\";2"), "fin de texte=1 a b=2");
}

#[test]
fn bare_weights_are_numbered() {
    for source in [
        "0.5 0.25 0.25",
        "0,5 0,25 0,25",
        "0.5,0.25,0.25",
        "1/2, 1/4, 1/4",
        "0,5; 0,25; 0,25",
        "Probabilité\n0,5\n0,25\n0,25\n",
        "p = [0.5, 0.25, 0.25]",
        "[0,5; 0,25; 0,25]",
    ] {
        assert_eq!(read(source), "s1=0.5 s2=0.25 s3=0.25", "{source:?}");
    }
    assert_eq!(read("1 1 2 3"), "s1=1 s2=1 s3=2 s4=3");
    for digits in ["0 5, 1 6", "0,5\n1,6", "{0: 5, 1: 6}", "[(0, 5), (1, 6)]"] {
        assert_eq!(read(digits), "0=5 1=6", "{digits:?}");
    }
    assert_eq!(read("2\n  5\nb 1"), " =5 b=1");
}

#[test]
fn a_table_is_told_from_a_text_and_codes_from_weights() {
    for (source, expected) in [
        ("a 20, b 15", Some(Values::Weights)),
        ("a 1, b 1, c 10", Some(Values::Weights)),
        ("a 1, b 10, c 100", Some(Values::Weights)),
        ("a 0, b 10, c 11", Some(Values::Codes)),
        ("a 1, b 01, c 011", Some(Values::Codes)),
        ("#*a*b", Some(Values::Codes)),
        ("abracadabra", None),
        ("Fahrenheit 451", None),
        ("0110", None),
    ] {
        assert_eq!(Values::guess(source), expected, "{source:?}");
    }
}

#[test]
fn a_mark_before_three_digits_is_read_only_when_the_table_settles_it() {
    assert_eq!(read("e 14,715\nk 0,074"), "e=14.715 k=0.074");
    assert_eq!(read("e 14 715\nk 74"), "e=14715 k=74");
}

#[test]
fn what_is_left_out_is_reported() {
    let table = Table::parse("lettre;poids\na;1\nb;0\ntotal;1").unwrap();
    assert_eq!((table.skipped, table.unused), (vec![1, 4], vec![Label::Name("b".into())]));
}

#[test]
fn a_fault_names_its_line_and_its_cause() {
    for (source, line, problem, found) in [
        ("a 1\nlettre poids\nb 2", 2, "bad-weight", "poids"),
        ("bonjour à tous", 1, "no-value", "bonjour à tous"),
        ("s1 3, s2", 1, "missing-weight", "s2"),
        ("s1 3, s2 x\ns3 1", 1, "bad-weight", "x"),
        ("3\na 1\nb 2", 1, "wrong-count", "3"),
        ("[('a', 1),\n ('b', x)]", 2, "bad-weight", "x"),
        ("a 1\na 2", 2, "repeated", "a"),
        ("EOF 1, EOF 2", 1, "repeated", "EOF"),
        ("a vingt\nb 2", 1, "bad-weight", "vingt"),
        ("a 1\n\nb -2", 3, "bad-weight", "-2"),
        ("a 1\nb", 2, "missing-weight", "b"),
        ("a;20;0,2", 1, "extra-column", "0,2"),
        ("a;20;vu", 1, "extra-column", "vu"),
        ("a,20,5", 1, "extra-column", "5"),
        ("a 12\nb 1,234", 2, "ambiguous-weight", "1,234"),
        ("a 20%\nb 0,8", 2, "mixed-percent", "0,8"),
    ] {
        let expected = Error::BadTable { line, problem, found: found.into() };
        assert_eq!(Table::parse(source).unwrap_err(), expected, "{source:?}");
    }
}
