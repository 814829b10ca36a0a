//! Solves the heat balances of a network of conductances, by taking its nodes away one by one.
//!
//! A node can be replaced by links between all its neighbours: two with the conductances G₁ and G₂ to it get
//! the link G₁·G₂/ΣG. This is Gaussian elimination, in the form of Grassmann, Taksar and Heyman (1985). It
//! never subtracts. So it keeps its digits where a metal foil touches insulation, while the usual Cholesky
//! method finds a small pivot as the difference of large numbers.

/// A network in which no link joins nodes whose indices differ by more than `band`.
#[derive(Clone, Debug)]
pub(super) struct BandedNetwork {
    band: usize,
    /// For each node, its conductances to the next `band` nodes.
    links: Vec<f64>,
    /// For each node, its conductance to a temperature of zero.
    grounds: Vec<f64>,
}

/// The same network after the elimination. It can be solved quickly for any heat inputs.
#[derive(Clone, Debug)]
pub(super) struct EliminatedNetwork {
    band: usize,
    /// Each link, as a share of all the conductances that its first node had when it was taken away.
    shares: Vec<f64>,
    /// The sum of those conductances.
    totals: Vec<f64>,
}

impl BandedNetwork {
    pub fn new(nodes: usize, band: usize) -> Self {
        Self { band, links: vec![0.0; nodes * band], grounds: vec![0.0; nodes] }
    }

    pub fn link(&mut self, first: usize, second: usize, conductance: f64) {
        if first != second {
            self.links[first.min(second) * self.band + first.abs_diff(second) - 1] += conductance;
        }
    }

    pub fn ground(&mut self, node: usize, conductance: f64) {
        self.grounds[node] += conductance;
    }

    pub fn eliminated(self) -> EliminatedNetwork {
        let Self { band, mut links, mut grounds } = self;
        for node in 0..grounds.len() {
            let (own, later) = links[node * band..].split_at_mut(band);
            let total = grounds[node] + own.iter().sum::<f64>();
            for (step, of_neighbour) in later.chunks_exact_mut(band).take(band).enumerate() {
                let share = own[step] / total;
                if share > 0.0 {
                    grounds[node + step + 1] += share * grounds[node];
                    add_multiple(of_neighbour, &own[step + 1..], share);
                }
                own[step] = share;
            }
            grounds[node] = total;
        }
        EliminatedNetwork { band, shares: links, totals: grounds }
    }
}

impl EliminatedNetwork {
    /// The temperature of each node, if each gets this heat.
    pub fn solve(&self, mut heat: Vec<f64>) -> Vec<f64> {
        // A node that is taken away hands its heat on to its neighbours.
        for (node, shares) in self.shares.chunks_exact(self.band).enumerate() {
            let own = heat[node];
            add_multiple(&mut heat[node + 1..], shares, own);
        }
        let mut temperatures = heat;
        for (node, shares) in self.shares.chunks_exact(self.band).enumerate().rev() {
            let from_neighbours: f64 =
                shares.iter().zip(&temperatures[node + 1..]).map(|(share, t)| share * t).sum();
            temperatures[node] = temperatures[node] / self.totals[node] + from_neighbours;
        }
        temperatures
    }
}

/// Most of the time is spent here.
fn add_multiple(sums: &mut [f64], terms: &[f64], factor: f64) {
    for (sum, term) in sums.iter_mut().zip(terms) {
        *sum += factor * term;
    }
}
