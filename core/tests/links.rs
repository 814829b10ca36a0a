//! Links, from this program and from others.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use heatstack_core::Problem;

/// The case `magnesia-pipe`, packed by Python's zlib and base64.
const FOREIGN: &str = "v1.dY7BCsIwEER_peQsJdW2in_gwZNHEVmapV1M05BshVL6726K4kG87TBvdmZWTwyRBqeOWbHJFBNblFudXBwtMJosMkKfefKoBGhx6JHDJMysYgd-pZvJkjMYEkHOYbgHMDRG8XSu97uiEsOia7lLRcuKRTK4vmHsPQbgMSS9rXTyLUyyTPR1Vg76tebCiDZ1cEfNw2F8FxRp-kPusswPEv4mztAKRvAb-kQkXtfLTdQw8p9JpV6WFw";

#[test]
fn one_packed_elsewhere_opens() {
    for link in [FOREIGN.to_owned(), format!("https://example.org/heatstack/#{FOREIGN}")] {
        assert!((Problem::from_link(&link).unwrap().solve().unwrap().heat_rate - 111.169_043).abs() < 1e-6);
    }
}

#[test]
fn one_cut_off_anywhere_says_so() {
    for length in 0..FOREIGN.len() - 1 {
        let message = Problem::from_link(&FOREIGN[..length]).unwrap_err().to_string();
        assert!(message.contains("cut off or garbled"), "{length}: {message}");
    }
}

#[test]
fn other_faults_are_named() {
    let bomb = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(&vec![b' '; 3_000_000], 1));
    for (link, cause) in [
        (format!("v1.{bomb}"), "limit of 1 MB"),
        ("v2.AAAA".into(), "newer Heatstack"),
        ("example=nothing".into(), "no example called “nothing”"),
    ] {
        assert!(Problem::from_link(&link).unwrap_err().to_string().contains(cause), "{cause}");
    }
}
