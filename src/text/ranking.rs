//! Gives each symbol its rank as a text is read.

use super::{Rank, Symbol};

#[derive(Debug, Default)]
pub(super) struct Ranking {
    pub symbols: Vec<Symbol>,
    rank_by_code: Vec<Rank>,
}

impl Ranking {
    const UNSEEN: Rank = Rank::MAX;

    #[inline]
    pub fn find(&self, symbol: Symbol) -> Option<Rank> {
        self.rank_by_code.get(symbol.code() as usize).copied().filter(|&rank| rank != Self::UNSEEN)
    }

    /// The rank of `symbol`, which is the next one if it is new.
    pub fn rank(&mut self, symbol: Symbol) -> Rank {
        self.find(symbol).unwrap_or_else(|| self.add(symbol))
    }

    #[cold]
    fn add(&mut self, symbol: Symbol) -> Rank {
        let (code, rank) = (symbol.code() as usize, self.symbols.len() as Rank);
        if code >= self.rank_by_code.len() {
            self.rank_by_code.resize(code + 1, Self::UNSEEN);
        }
        self.rank_by_code[code] = rank;
        self.symbols.push(symbol);
        rank
    }

    /// Not inlined: a browser optimises a function between calls, so it should be called often.
    #[inline(never)]
    pub fn rank_units(&mut self, units: &[u16], ranks: &mut [u8]) -> Option<()> {
        let mut known = &self.rank_by_code[..];
        for (slot, &unit) in ranks.iter_mut().zip(units) {
            *slot = match known.get(usize::from(unit)).map(|&rank| rank.try_into()) {
                Some(Ok(rank)) => rank,
                _ => {
                    let rank = self.add(Symbol::Char(char::from_u32(unit.into())?));
                    known = &self.rank_by_code;
                    rank.try_into().ok()?
                }
            };
        }
        Some(())
    }

    /// Ranks every symbol, or gives up at the first rank that `T` cannot hold.
    pub fn rank_all<T: TryFrom<Rank> + Default + Clone>(
        &mut self,
        len: usize,
        symbols: impl Iterator<Item = Symbol>,
    ) -> Option<Vec<T>> {
        let mut ranks = vec![T::default(); len];
        // Nearly every symbol of a European text is answered here, with no bound to check.
        let mut latin = [Self::UNSEEN; 256];
        for (slot, symbol) in ranks.iter_mut().zip(symbols) {
            let rank = match latin.get_mut(symbol.code() as usize) {
                Some(&mut rank) if rank != Self::UNSEEN => rank,
                cached => {
                    let rank = self.rank(symbol);
                    cached.into_iter().for_each(|entry| *entry = rank);
                    rank
                }
            };
            *slot = rank.try_into().ok()?;
        }
        Some(ranks)
    }
}
