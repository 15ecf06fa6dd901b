using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// A current matrix and the saved ones beneath it. Each change applies to vertices before the others.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1711", Justification = "It is a stack.")]
public sealed class MatrixStack
{
    /// <summary>The most matrices that can be saved at once.</summary>
    public const int MaxDepth = 64;

    private readonly Matrix4x4[] _saved = new Matrix4x4[MaxDepth];
    private Matrix4x4 _current = Matrix4x4.Identity;

    internal MatrixStack()
    {
    }

    /// <summary>The matrix in use, in the row-vector convention of System.Numerics.</summary>
    public ref readonly Matrix4x4 Current => ref _current;

    /// <summary>The number of saved matrices.</summary>
    public int Depth { get; private set; }

    /// <summary>Set by every change, and cleared by the renderer once it has seen it.</summary>
    internal bool Changed { get; set; } = true;

    /// <summary>Replaces the matrix.</summary>
    [MethodImpl(Compile.Inline)]
    public void Load(in Matrix4x4 matrix)
    {
        _current = matrix;
        Changed = true;
    }

    /// <summary>Replaces the matrix with the identity.</summary>
    public void LoadIdentity() => Load(Matrix4x4.Identity);

    /// <summary>Applies a matrix to vertices before the current one.</summary>
    [MethodImpl(Compile.Hot)]
    public void Multiply(in Matrix4x4 matrix) => Load(PortableMath.Multiply(matrix, _current));

    /// <summary>Moves what is drawn next.</summary>
    [MethodImpl(Compile.Hot)]
    public void Translate(Vector3 offset)
    {
        _current.W = PortableMath.Transform(new Vector4(offset, 1), _current);
        Changed = true;
    }

    /// <summary>Scales what is drawn next.</summary>
    [MethodImpl(Compile.Hot)]
    public void Scale(Vector3 scale)
    {
        _current.X *= scale.X;
        _current.Y *= scale.Y;
        _current.Z *= scale.Z;
        Changed = true;
    }

    /// <summary>Turns what is drawn next anticlockwise about an axis of any length.</summary>
    [MethodImpl(Compile.Hot)]
    public void Rotate(float degrees, Vector3 axis)
    {
        var unit = PortableMath.Normalize(axis);
        if (unit == Vector3.Zero)
        {
            return;
        }

        var (sin, cos) = PortableMath.SinCosDegrees(degrees);
        var along = new Vector4(unit * (1 - cos), 0);
        var across = unit * sin;
        var x = PortableMath.Transform(along * unit.X + new Vector4(cos, across.Z, -across.Y, 0), _current);
        var y = PortableMath.Transform(along * unit.Y + new Vector4(-across.Z, cos, across.X, 0), _current);
        var z = PortableMath.Transform(along * unit.Z + new Vector4(across.Y, -across.X, cos, 0), _current);
        _current.X = x;
        _current.Y = y;
        _current.Z = z;
        Changed = true;
    }

    /// <summary>Saves the matrix; throws when the stack is full.</summary>
    [MethodImpl(Compile.Hot)]
    public void Push()
    {
        if (Depth == MaxDepth)
        {
            throw new InvalidOperationException("matrix stack overflow: pop each matrix that you push");
        }

        _saved[Depth++] = _current;
    }

    /// <summary>Restores the last saved matrix; throws when there is none.</summary>
    [MethodImpl(Compile.Hot)]
    public void Pop()
    {
        if (Depth == 0)
        {
            throw new InvalidOperationException("matrix stack underflow: a pop has no matching push");
        }

        Load(_saved[--Depth]);
    }
}
