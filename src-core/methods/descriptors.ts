export const METHODS = {
  auto: {
    label: 'Automatic',
    summary: 'Chooses between the refined and degree-corrected methods, and says why.',
  },
  refined: {
    label: 'Refined block model',
    summary: 'For networks whose nodes link alike within a community; degree counts as structure.',
  },
  'degree-corrected': {
    label: 'Degree-corrected',
    summary: 'For networks with hubs; allows for how much each node links.',
  },
  'algorithm-2': {
    label: 'Algorithm 2',
    summary: 'Estimates the covariate’s effect, subtracts it, and clusters what remains.',
  },
  'algorithm-1': {
    label: 'Algorithm 1',
    summary: 'Finds blocks from the links alone and merges those of like density.',
  },
  leiden: {
    label: 'Leiden',
    summary: 'Maximises modularity and picks its own count. Nets nothing out.',
  },
  sca: { label: 'SCA', summary: 'k-means on the adjacency eigenvectors. Nets nothing out.' },
  scc: { label: 'SCC', summary: 'Clusters the covariates alone and ignores the links.' },
  casc: {
    label: 'CASC',
    summary: 'Spectral clustering that pulls communities toward the covariate.',
  },
  'pcabm-scwa': {
    label: 'PCABM, spectral',
    summary: 'Divides each link by the covariate’s effect, then clusters the eigenvectors.',
  },
  'pcabm-mle': {
    label: 'PCABM, likelihood',
    summary: 'Maximises a Poisson likelihood in which the covariate multiplies the rate.',
  },
} as const

export type MethodName = keyof typeof METHODS
