use super::*;
use crate::Error;

/// The table as `symbol=weight` words.
fn read(source: &str) -> String {
    let Table { frequencies, .. } =
        Table::parse(source).unwrap_or_else(|error| panic!("{source:?}: {error}"));
    let entries = frequencies.symbols().iter().zip(frequencies.counts());
    let word = |(symbol, &count): (&Symbol, _)| {
        format!("{}={}", char::from_u32(symbol.code()).unwrap(), frequencies.unscaled(count))
    };
    entries.map(word).collect::<Vec<_>>().join(" ")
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
fn a_mark_before_three_digits_is_read_only_when_the_table_settles_it() {
    assert_eq!(read("e 14,715\nk 0,074"), "e=14.715 k=0.074");
    assert_eq!(read("e 14 715\nk 74"), "e=14715 k=74");
}

#[test]
fn what_is_left_out_is_reported() {
    let table = Table::parse("lettre;poids\na;1\nb;0\ntotal;1").unwrap();
    assert_eq!((table.skipped, table.unused), (vec![1, 4], vec![Symbol::Char('b')]));
}

#[test]
fn a_fault_names_its_line_and_its_cause() {
    for (source, line, problem, found) in [
        ("ab 20\nc 1", 1, "not-one-symbol", "ab"),
        ("a 1\nlettre poids\nb 2", 2, "not-one-symbol", "lettre"),
        ("bonjour", 1, "not-one-symbol", "bonjour"),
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
    let symbol = Symbol::Char('a');
    assert_eq!(Table::parse("a 1\na 2").unwrap_err(), Error::RepeatedSymbol { symbol });
}
