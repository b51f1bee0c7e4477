//! What exercises are written with: real words, or DNA.

use crate::experiment::random::Random;
use serde::Deserialize;

pub(super) const DNA: &str = "ACGT";

/// Many begin or end alike, which gives a search its near misses. None has an accent, so that
/// characters and bytes are the same.
const FRENCH: &str = "ami ananas anse arbre assis bal balle ballon banane banc baobab barbe \
    barque bas basse bateau belle bonbon botte cacao cadeau canal canard cane canne carte \
    casse champ chance chant char chasse chat chaton coco colle conte corde cote coton danse \
    dent dessin elle entre essai est goutte lac laine lait lame lampe lasso lent lettre lire lit \
    livre main mais maison malle maman mare marin masse matin mer merle mettre mont monte mot \
    moto motte mouton natte nette note notre ombre onde oncle page pain papa papaye par \
    parc pari part pas passe patin patte pelle perle pile pilote pomme pont port porte pot poule \
    rame rare rat reine reste rire rive robe ronde rose route sable sac saison sale salle sapin \
    sel selle sens sente soir sol somme sorte table tante tarte tas tasse tente terre test titre \
    toit tomate tonton tortue totem tour tout train tresse vent vente verre vert veste ville";
const ENGLISH: &str = "ant apple area assess attic ball banana band bank bar barn bat bath battle \
    bean bear bee beet bell belt better boat book boot bottle butter cable cacao call can candle \
    cane cannon car card care carrot cart cat cattle cell coat cocoa cotton dance deer dress \
    ease east eel else enter entire lane late lemon less lesson letter light line little man \
    mane mass mat matter melon moon near neat needle nest net nettle night noon note onion otter \
    pan paper part pass past pea pear pepper potato press rain rat rate rattle reset rest river \
    roll room root rose sand sea seal season seat see seed sense settle shell sleet small stall \
    star start state steel stone street table tall tart taste tea tear teeth tell ten tent test \
    that then there three title toast tomato tool tooth total train treat tree wall water well";

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Language {
    Fr,
    En,
}

impl Language {
    /// Common words of three to six small letters.
    pub(super) fn words(self) -> Vec<&'static str> {
        let list = match self {
            Self::Fr => FRENCH,
            Self::En => ENGLISH,
        };
        list.split(' ').collect()
    }
}

/// Different `words` with `gap` between them: at most `length` symbols, and seldom many fewer.
pub(super) fn phrase(random: &mut Random, words: &[&str], gap: &str, length: usize) -> String {
    let (mut phrase, mut left) = (String::new(), words.to_vec());
    loop {
        let gap = if phrase.is_empty() { "" } else { gap };
        left.retain(|word| phrase.len() + gap.len() + word.len() <= length);
        if left.is_empty() {
            return phrase;
        }
        let word = random.pick(&left);
        left.retain(|&other| other != word);
        phrase.extend([gap, word]);
    }
}
