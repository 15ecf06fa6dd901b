using RetroEngine.Raster;

namespace RetroEngine.Tests;

/// <summary>
/// A plain reference for unlit meshes with mirrors, shadow planes and linear fog of the background's colour.
/// </summary>
internal sealed class RayTracer
{
    private readonly List<(Node Node, Box3D Bounds, Vector3[] Corners)> _meshes = [];
    private readonly List<Vector4> _lights = [];
    private readonly View3D _view;
    private readonly Fog _fog;

    public RayTracer(Stage stage, Fog fog)
    {
        (_view, _fog) = (stage.App.Graphics3D.ViewOf(stage.Camera), fog);
        foreach (var node in stage.App.Tree.With<Mesh3D>())
        {
            var (geometry, matrix) = (stage.App.Graphics3D.GeometryOf(node)!, node.GlobalMatrix3D);
            Vector3[] corners =
                [.. geometry.Indices.ToArray().Select(i => PortableMath.Transform(geometry.Positions[i], matrix))];
            if (matrix.GetDeterminant() < 0)
            {
                Array.Reverse(corners);
            }

            _meshes.Add((node, Box3D.Around(corners), corners));
        }

        foreach (var node in stage.App.Tree.With<Light3D>())
        {
            _lights.Add(
                node.Get<Light3D>().Kind == LightKind.Point ? node.GlobalMatrix3D.W : node.GlobalMatrix3D.Z * 1000);
        }
    }

    public Color At(int x, int y)
    {
        // One length of this ray is one metre of depth, which is what fog goes by.
        var pixel = new Vector2(x + 0.5f, y + 0.5f);
        var eye = _view.ToWorld(pixel, 0);
        var way = (_view.ToWorld(pixel, 64) - eye) / 64;
        float near = _view.Camera.Near;
        return Trace(new Ray3D(eye + (way * near), way), near, level: 0, Mirror.MaxDepth, from: default);
    }

    private Color Trace(Ray3D ray, float depth, int level, int deepest, Node from)
    {
        if (FirstHit(ray, from) is not var (node, distance, normal))
        {
            return _fog.Color;
        }

        var point = ray.At(distance);
        float mist = Math.Clamp((depth + distance - _fog.Start) / (_fog.End - _fog.Start), 0, 1);
        var color = Color.Lerp(node.Get<Material>().Color, _fog.Color, mist);
        if (node.TryGet(out Mirror mirror) && level < Math.Min(deepest, mirror.Depth))
        {
            var onwards = new Ray3D(point, Vector3.Reflect(ray.Direction, normal));
            var reflected = Trace(onwards, depth + distance, level + 1, Math.Min(deepest, mirror.Depth), node);
            color = Color.Lerp(color, reflected, mirror.Strength);
        }

        foreach (var light in node.Has<ShadowPlane>() ? _lights : [])
        {
            var way = point - light.AsVector3() - (point * (1 - light.W));
            if (Vector3.Dot(way, normal) < 0 && IsBlocked(point, way, node))
            {
                color = Color.Lerp(color, Color.Lerp(Color.Black, _fog.Color, mist), node.Get<ShadowPlane>().Opacity);
            }
        }

        return color;
    }

    private bool IsBlocked(Vector3 point, Vector3 fromLight, Node receiver) =>
        Hits(new Ray3D(point, -fromLight), receiver).Any(hit =>
            hit.Distance < 1
                && (hit.Node.Get<Mesh3D>().Shape == MeshShape.Plane || Vector3.Dot(hit.Normal, fromLight) < 0));

    private (Node, float, Vector3)? FirstHit(Ray3D ray, Node except) =>
        Hits(ray, except).Where(hit => Vector3.Dot(hit.Normal, ray.Direction) < 0).OrderBy(hit => hit.Distance)
            .Select(hit => ((Node, float, Vector3)?)hit).FirstOrDefault();

    private IEnumerable<(Node Node, float Distance, Vector3 Normal)> Hits(Ray3D ray, Node except)
    {
        var near = _meshes.Where(mesh => mesh.Node != except && ray.HitBox(mesh.Bounds) is not null);
        foreach (var (node, _, corners) in near)
        {
            for (int i = 0; i < corners.Length; i += 3)
            {
                if (ray.HitTriangle(corners[i], corners[i + 1], corners[i + 2]) is { } distance)
                {
                    var plane = Plane.CreateFromVertices(corners[i], corners[i + 1], corners[i + 2]);
                    yield return (node, distance, plane.Normal);
                }
            }
        }
    }
}
