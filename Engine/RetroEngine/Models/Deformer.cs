using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>One instance's own copy of a mesh, posed by morphs and then by joints.</summary>
internal sealed class Deformer(SkinBinding binding)
{
    private readonly ModelPrimitive _rest = binding.Rest;
    private readonly Vector3[] _positions = new Vector3[binding.Rest.Positions.Length];
    private readonly Vector3[] _normals = new Vector3[binding.Rest.Positions.Length];
    private readonly Matrix4x4[] _joints = new Matrix4x4[binding.Joints.Length];
    private readonly float[] _weights = new float[binding.Rest.Morphs.Length];
    private Deformer? _forTicks;

    public MeshGeometry Geometry { get; } = ModelMeshes.GeometryOf(binding.Rest);

    /// <summary>A second copy, posed as the tree stands. Ticks read this one, which no frame has touched.</summary>
    public MeshGeometry PoseCopyNow(Node node)
    {
        _forTicks ??= new Deformer(binding);
        _forTicks.Pose(node, alpha: null);
        return _forTicks.Geometry;
    }

    /// <summary>Poses it at a moment between the last two ticks, or without one as the tree stands.</summary>
    public void Pose(Node node, float? alpha)
    {
        bool haveJointsChanged = ReadJoints(node, alpha);
        bool haveWeightsChanged = ReadWeights(node);
        if (!haveJointsChanged && !haveWeightsChanged)
        {
            return;
        }

        _rest.Positions.CopyTo(_positions, 0);
        _rest.Normals.CopyTo(_normals, 0);
        for (int i = 0; i < _weights.Length; i++)
        {
            AddScaled(_positions, _rest.Morphs[i].Positions, _weights[i]);
            AddScaled(_normals, _rest.Morphs[i].Normals, _weights[i]);
        }

        for (int i = 0; i < _positions.Length; i++)
        {
            if (_joints.Length > 0)
            {
                var matrix = Blend(_rest.Joints[i], _rest.Weights[i]);
                _positions[i] = PortableMath.Transform(_positions[i], matrix);
                _normals[i] = PortableMath.TransformDirection(_normals[i], matrix);
            }

            _normals[i] = PortableMath.Normalize(_normals[i]);
        }

        Geometry.Update(_positions, _normals);
    }

    private static Matrix4x4 PlaceOf(Node node, float? alpha) =>
        alpha is { } moment && node.TryGet(out GlobalTransform3D global) ? global.At(moment) : node.GlobalMatrix3D;

    private static void AddScaled(Vector3[] values, Vector3[] offsets, float weight)
    {
        for (int i = 0; weight != 0 && i < offsets.Length; i++)
        {
            values[i] += offsets[i] * weight;
        }
    }

    private Matrix4x4 Blend(Vector4 joints, Vector4 weights)
    {
        var sum = default(Matrix4x4);
        for (int i = 0; i < 4; i++)
        {
            if (weights[i] != 0)
            {
                sum += _joints[(int)joints[i]] * weights[i];
            }
        }

        return sum;
    }

    /// <summary>Works out each joint's matrix into the node's space, and tells whether any has changed.</summary>
    private bool ReadJoints(Node node, float? alpha)
    {
        bool changed = false;
        PortableMath.TryInvert(PlaceOf(node, alpha), out var intoNode);
        for (int i = 0; i < _joints.Length; i++)
        {
            var matrix = node.Find(binding.Joints[i]) is { } joint
                ? PortableMath.Multiply(binding.InverseBinds[i], PortableMath.Multiply(PlaceOf(joint, alpha), intoNode))
                : Matrix4x4.Identity;
            changed |= matrix != _joints[i];
            _joints[i] = matrix;
        }

        return changed;
    }

    private bool ReadWeights(Node node)
    {
        float[] wanted = node.Find(binding.MorphNode) is { } owner && owner.TryGet(out Morph morph)
            ? morph.Weights ?? []
            : [];
        bool changed = false;
        for (int i = 0; i < _weights.Length; i++)
        {
            float weight = i < wanted.Length ? wanted[i] : 0;
            changed |= weight != _weights[i];
            _weights[i] = weight;
        }

        return changed;
    }
}
