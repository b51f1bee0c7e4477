/** Some ordinary French, so that the sources that read a text work before one is given. */
export const SAMPLE = [
  'Le matin, quand la brume quitte la rivière, le village se réveille sans hâte.',
  'La boulangère ouvre ses volets, le facteur descend la grande rue, et les enfants qui vont à',
  'l’école s’arrêtent sur le pont pour regarder passer les barques. On parle du temps, de la',
  'récolte et des travaux de la mairie, qui ne finissent jamais. Plus loin, derrière les jardins,',
  'un chemin monte vers la forêt ; il faut une bonne heure pour atteindre le sommet, d’où l’on',
  'découvre toute la vallée. Personne ne se souvient de celui qui a planté les premiers chênes,',
  'mais chacun sait où trouver des champignons après la pluie. Le soir venu, les lumières',
  's’allument une à une, et l’on n’entend plus que le bruit de l’eau contre la roue du vieux moulin.',
].join(' ');
