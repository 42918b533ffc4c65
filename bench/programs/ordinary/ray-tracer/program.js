class Vector {
  constructor(x, y, z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }
  plus(o) {
    return new Vector(this.x + o.x, this.y + o.y, this.z + o.z);
  }
  minus(o) {
    return new Vector(this.x - o.x, this.y - o.y, this.z - o.z);
  }
  times(k) {
    return new Vector(this.x * k, this.y * k, this.z * k);
  }
  dot(o) {
    return this.x * o.x + this.y * o.y + this.z * o.z;
  }
  unit() {
    return this.times(1 / Math.sqrt(this.dot(this)));
  }
}

class Sphere {
  constructor(centre, radius, shine) {
    this.centre = centre;
    this.radius = radius;
    this.shine = shine;
  }
  distance(origin, direction) {
    const offset = this.centre.minus(origin),
      along = offset.dot(direction);
    const inside = along * along - offset.dot(offset) + this.radius * this.radius;
    return inside < 0 || along < 0 ? Infinity : along - Math.sqrt(inside);
  }
}

const LIGHT = new Vector(-1, 2, -1).unit();
const SCENE = [
  new Sphere(new Vector(0, -1001, 5), 1000, 0.2),
  new Sphere(new Vector(0, 0, 5), 1, 0.6),
  new Sphere(new Vector(-2.1, 0, 4.5), 0.9, 0.3),
  new Sphere(new Vector(1.8, -0.4, 4), 0.6, 0.8),
];

function trace(origin, direction, bounces) {
  let nearest = null,
    reach = Infinity;
  for (const sphere of SCENE) {
    const d = sphere.distance(origin, direction);
    if (d > 0.0001 && d < reach) {
      nearest = sphere;
      reach = d;
    }
  }
  if (nearest === null) return 0.3 + 0.2 * direction.y;
  const point = origin.plus(direction.times(reach));
  const normal = point.minus(nearest.centre).unit();
  const lit = Math.max(0, normal.dot(LIGHT));
  if (bounces === 0) return lit;
  const reflected = direction.minus(normal.times(2 * direction.dot(normal)));
  return lit * (1 - nearest.shine) + nearest.shine * trace(point, reflected, bounces - 1);
}

function render(size) {
  const eye = new Vector(0, 0, 0);
  let total = 0;
  for (let row = 0; row < size; row++)
    for (let column = 0; column < size; column++)
      total += trace(eye, new Vector(column / size - 0.5, 0.5 - row / size, 0.8).unit(), 4);
  return total / (size * size);
}
console.log(render(1000).toFixed(6));
