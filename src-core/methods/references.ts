export const REFERENCES = {
  besag: {
    short: 'Besag and Clifford, 1991',
    full: 'Besag, J. and Clifford, P. (1991). Sequential Monte Carlo p-values. Biometrika, 78(2), 301–304.',
  },
  binkiewicz: {
    short: 'Binkiewicz et al., 2017',
    full: 'Binkiewicz, N., Vogelstein, J. T. and Rohe, K. (2017). Covariate-assisted spectral clustering. Biometrika, 104(2), 361–377.',
  },
  huang: {
    short: 'Huang and Feng, 2018',
    full: 'Huang, S. and Feng, Y. (2018). Pairwise covariates-adjusted block model for community detection. arXiv:1807.03469.',
  },
  hubert: {
    short: 'Hubert and Arabie, 1985',
    full: 'Hubert, L. and Arabie, P. (1985). Comparing partitions. Journal of Classification, 2(1), 193–218.',
  },
  karrer: {
    short: 'Karrer and Newman, 2011',
    full: 'Karrer, B. and Newman, M. E. J. (2011). Stochastic blockmodels and community structure in networks. Physical Review E, 83(1), 016107.',
  },
  mu: {
    short: 'Mu et al., 2022',
    full: 'Mu, C., Mele, A., Hao, L., Cape, J., Athreya, A. and Priebe, C. E. (2022). On spectral algorithms for community detection in stochastic blockmodel graphs with vertex covariates. IEEE Transactions on Network Science and Engineering.',
  },
  traag: {
    short: 'Traag et al., 2019',
    full: 'Traag, V. A., Waltman, L. and van Eck, N. J. (2019). From Louvain to Leiden: guaranteeing well-connected communities. Scientific Reports, 9, 5233.',
  },
  zhu: {
    short: 'Zhu and Ghodsi, 2006',
    full: 'Zhu, M. and Ghodsi, A. (2006). Automatic dimensionality selection from the scree plot via the use of profile likelihood. Computational Statistics & Data Analysis, 51(2), 918–930.',
  },
}

export type Source = keyof typeof REFERENCES
