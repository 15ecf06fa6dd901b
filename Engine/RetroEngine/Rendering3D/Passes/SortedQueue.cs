using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Things in the order of a number, and among equals in the order of adding.</summary>
internal sealed class SortedQueue<T>
{
    private readonly List<T> _items = [];
    private readonly List<long> _keys = [];

    public int Count => _items.Count;

    /// <summary>The thing at a place in the order, once <see cref="Sort"/> has been called.</summary>
    public T this[int rank] => _items[(int)_keys[rank]];

    public void Add(T item, float order)
    {
        // A float's bits sort as it does, once those of negative numbers are turned round.
        int bits = BitConverter.SingleToInt32Bits(float.IsNaN(order) ? 0 : order);
        _keys.Add(((long)(bits < 0 ? bits ^ int.MaxValue : bits) << 32) | (uint)_items.Count);
        _items.Add(item);
    }

    public void Sort() => CollectionsMarshal.AsSpan(_keys).Sort();

    public void Reserve(int count)
    {
        _items.EnsureCapacity(count);
        _keys.EnsureCapacity(count);
    }

    public void Clear()
    {
        _items.Clear();
        _keys.Clear();
    }
}
