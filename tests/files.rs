//! Compressed files. `tests/interop` holds the checks against `gzip` and `compress` themselves.

mod common;

use algotexte::{Error, FileFormat, compress, decompress};
use crc::{CRC_32_ISO_HDLC, Crc};
use proptest::prelude::*;

const CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
const FORMATS: [FileFormat; 4] = [FileFormat::Huffman, dot_z(10), dot_z(12), dot_z(16)];
/// Written from the specification by another program. It must stay readable for ever.
const VERSION_1: &[u8] = include_bytes!("fixtures/abracadabra-v1.huf");

const fn dot_z(max_bits: u32) -> FileFormat {
    FileFormat::Lzw { max_bits }
}

fn assert_round_trips(bytes: &[u8]) {
    for format in FORMATS {
        assert!(decompress(&compress(bytes, format).unwrap()).unwrap() == bytes, "{format:?}");
    }
}

/// Bytes whose alphabet drifts, so that a full dictionary goes stale and is emptied.
fn drifting(length: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(1977);
    (0..length)
        .map(|at| ((at / 30_000 * 40) as u8).wrapping_add(random.u8(..16) & random.u8(..)))
        .collect()
}

/// A `.Z` file from runs of codes of one width, each but the last padded to a group of eight.
fn pack(flags: u8, runs: &[(usize, Vec<u32>)]) -> Vec<u8> {
    let mut bits = Vec::new();
    for (index, (width, codes)) in runs.iter().enumerate() {
        let padding =
            if index + 1 < runs.len() { codes.len().next_multiple_of(8) - codes.len() } else { 0 };
        let padded = codes.iter().copied().chain(vec![0; padding]);
        bits.extend(padded.flat_map(|code| (0..*width).map(move |bit| (code >> bit & 1) as u8)));
    }
    let bytes = bits.chunks(8).map(|eight| eight.iter().rev().fold(0, |byte, bit| byte << 1 | bit));
    [0x1f, 0x9d, flags].into_iter().chain(bytes).collect()
}

/// The fixture with another length in its header, and a header checksum to match.
fn claiming(length: u32) -> Vec<u8> {
    let mut file = VERSION_1.to_vec();
    file[5..9].copy_from_slice(&length.to_le_bytes());
    let checksum = CRC.checksum(&file[..17]);
    file[17..21].copy_from_slice(&checksum.to_le_bytes());
    file
}

#[test]
fn version_1_is_read_and_written_as_specified() {
    assert_eq!(decompress(VERSION_1).unwrap(), b"abracadabra");
    assert_eq!(compress(b"abracadabra", FileFormat::Huffman).unwrap(), VERSION_1);
}

#[test]
fn an_empty_dot_z_is_its_header() {
    assert_eq!(compress(b"", dot_z(16)).unwrap(), [0x1f, 0x9d, 0x90]);
}

#[test]
fn edge_cases_come_back() {
    let mut random = fastrand::Rng::with_seed(1948);
    let noise: Vec<u8> = (0..300_000).map(|_| random.u8(..)).collect();
    for bytes in
        [&[][..], &[0], &[255; 300_000], &noise, &drifting(1 << 18), &drifting((1 << 18) + 1)]
    {
        assert_round_trips(bytes);
    }
    // Noise gives about a code per byte, so these end on each side of a change of width.
    (250..265).chain(760..780).for_each(|length| assert_round_trips(&noise[..length]));
}

#[test]
fn the_code_stays_optimal_past_32_bits() {
    let counts: Vec<usize> = std::iter::successors(Some((1, 1)), |&(a, b)| Some((b, a + b)))
        .map(|(a, _)| a)
        .take(34)
        .collect();
    let bytes: Vec<u8> =
        counts.iter().zip(0..).map(|(&count, byte)| vec![byte; count]).collect::<Vec<_>>().concat();
    let lengths: Vec<u8> = [33].into_iter().chain((1..=33).rev()).collect();
    let bits: usize =
        counts.iter().zip(&lengths).map(|(count, &length)| count * usize::from(length)).sum();

    let file = compress(&bytes, FileFormat::Huffman).unwrap();
    assert_eq!(file[53..87], lengths);
    assert_eq!(file.len(), 87 + bits.div_ceil(8));
    assert!(decompress(&file).unwrap() == bytes);
}

#[test]
fn dot_z_is_read_with_clear_codes_and_without_block_mode() {
    let cleared = pack(0x90, &[(9, vec![97, 257, 256]), (9, vec![256]), (9, vec![98, 99, 257])]);
    assert_eq!(decompress(&cleared).unwrap(), b"aaabcbc");
    // Here 256 is a word, so the width changes one code later, in the middle of a group.
    let old = pack(0x10, &[(9, (0..256).chain([256]).collect()), (10, vec![512, 33])]);
    assert_eq!(
        decompress(&old).unwrap(),
        (0..=255).chain([0, 1, 0, 1, 0, 33]).collect::<Vec<u8>>()
    );
}

#[test]
fn cut_damaged_foreign_and_newer_files_are_told_apart() {
    for length in 1..VERSION_1.len() {
        assert_eq!(decompress(&VERSION_1[..length]), Err(Error::TruncatedFile), "{length}");
    }
    for bit in 8 * 5..8 * VERSION_1.len() {
        let mut file = VERSION_1.to_vec();
        file[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(decompress(&file), Err(Error::DamagedFile), "{bit}");
    }
    assert_eq!(decompress(&[VERSION_1, &[0]].concat()), Err(Error::DamagedFile));
    assert_eq!(decompress(b"\x89HUF\x02"), Err(Error::NewerVersion { version: 2 }));
    for foreign in [&b""[..], b"bonjour", b"\x89PNG\r\n", b"\x1f\x8b\x08"] {
        assert_eq!(decompress(foreign), Err(Error::UnknownFormat));
    }

    assert_eq!(decompress(b"\x1f\x9d"), Err(Error::TruncatedFile));
    assert_eq!(decompress(b"\x1f\x9d\x90\x61"), Err(Error::TruncatedFile));
    assert_eq!(decompress(&pack(0x89, &[(9, vec![97; 256])])), Ok(vec![97; 256]));
    assert_eq!(decompress(&pack(0x89, &[(9, vec![97; 257])])), Err(Error::NineBitFile));
    assert_eq!(decompress(b"\x1f\x9d\x91"), Err(Error::DamagedFile));
    assert_eq!(decompress(&pack(0x90, &[(9, vec![257])])), Err(Error::DamagedFile));
    assert_eq!(decompress(&pack(0x90, &[(9, vec![97, 258])])), Err(Error::DamagedFile));
}

/// As `gzip -d` reads them: padding that completes a code is decoded, and the rest is dropped.
#[test]
fn bytes_after_the_end_of_a_dot_z_file_are_no_cut() {
    let file = pack(0x90, &[(9, vec![97; 8])]);
    for padding in [b"\0", b"\n", b"\r"] {
        assert_eq!(decompress(&[&file[..], padding].concat()), Ok(vec![97; 8]));
    }
    assert_eq!(decompress(&[&file[..], &[0; 10]].concat()), Ok([[97; 8], [0; 8]].concat()));
}

#[test]
fn limits_are_kept() {
    let too_large = Err(Error::OutputTooLarge { limit: 256 << 20 });
    assert_eq!(decompress(&claiming((256 << 20) + 1)), too_large);
    assert_eq!(decompress(&claiming(256 << 20)), Err(Error::DamagedFile));

    // Each code is one byte longer than the last: 120 kB that spell 2 GB.
    let mut runs: Vec<(usize, Vec<u32>)> =
        (9..=16).map(|width| (width, (1 << (width - 1)..1 << width).collect())).collect();
    runs[0].1[0] = 97;
    assert_eq!(decompress(&pack(0x90, &runs)), too_large);

    assert!(matches!(
        compress(&vec![0; (64 << 20) + 1], dot_z(16)),
        Err(Error::TextTooLarge { .. })
    ));
    for max_bits in [0, 9, 17] {
        assert!(matches!(
            compress(b"", dot_z(max_bits)),
            Err(Error::BadOption { option: "maxBits", .. })
        ));
    }
}

#[test]
fn a_mutated_file_never_panics_and_huffman_never_lies() {
    let mut random = fastrand::Rng::with_seed(1985);
    let bytes = drifting(4_000);
    for format in FORMATS {
        let (sound, mut refused) = (compress(&bytes, format).unwrap(), 0);
        for _ in 0..1_500 {
            let mut file = sound.clone();
            let reach = if random.bool() { 80 } else { file.len() };
            let at = random.usize(..reach);
            match random.u8(..4) {
                0 => file.truncate(at),
                1 => file.insert(at, random.u8(..)),
                2 => file[at..reach.min(at + 9)].fill(random.u8(..)),
                _ => file[at] ^= 1 << random.u8(..8),
            }
            match decompress(&file) {
                Ok(read) => assert!(format != FileFormat::Huffman || read == bytes),
                Err(_) => refused += 1,
            }
        }
        assert!(refused > 300, "{format:?}: {refused}");
    }
}

#[test]
fn public_files_come_back() {
    let names = [
        "canterbury/alice29.txt",
        "canterbury/kennedy.xls",
        "canterbury/ptt5",
        "canterbury/sum",
        "genome/lambda_virus.fa",
        "texts/rouge-et-noir-latin1-crlf.txt",
    ];
    names.into_iter().filter_map(common::data).for_each(|bytes| assert_round_trips(&bytes));
}

#[test]
fn files_made_by_compress_are_read() {
    // The length and the CRC-32 of what `gzip -d` gives.
    for (name, length, checksum) in [
        ("ab422100.18n.Z", 124_535, 0xeff961d8),
        ("ac660270.18o.Z", 48_617, 0x7f26dba6),
        ("brdc2800.15n.Z", 269_448, 0x7a58bf6a),
        ("hello.Z", 6, 0x51b61e11),
        ("lipsum.com.Z", 100_172, 0xbf6657e5),
    ] {
        let Some(file) = common::data(&format!("dot-z/{name}")) else { continue };
        let bytes = decompress(&file).unwrap();
        assert_eq!((bytes.len(), CRC.checksum(&bytes)), (length, checksum), "{name}");
    }
}

proptest! {
    #![proptest_config(common::seeded(150))]

    #[test]
    fn any_bytes_come_back(runs in prop::collection::vec((any::<u8>(), 1..40usize), 0..80), mask: u8) {
        assert_round_trips(&runs.into_iter().flat_map(|(byte, count)| vec![byte & mask; count]).collect::<Vec<_>>());
    }
}
