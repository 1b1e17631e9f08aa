#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

/// Access to all the members of a plain struct, so that nobody has to keep a list of them.
namespace glass::base {

/// Converts to any type, so that it can initialise any member.
struct AnyMember {
    template <class Member>
    operator Member() const;
};

/// A struct has as many members as the longest list of initialisers that it accepts.
template <class Struct, class... Initialisers>
consteval std::size_t memberCount() {
    if constexpr (requires { Struct{Initialisers{}..., AnyMember{}}; }) {
        return memberCount<Struct, Initialisers..., AnyMember>();
    } else {
        return sizeof...(Initialisers);
    }
}

// A structured binding needs a name for each member, so each count has an overload of its own.
#define GLASS_TIE_MEMBERS(count, ...)                                                              \
    template <class Struct>                                                                        \
    auto tieMembers(Struct& object, std::integral_constant<std::size_t, (count)>) {                \
        auto& [__VA_ARGS__] = object;                                                              \
        return std::tie(__VA_ARGS__);                                                              \
    }
// clang-format off
GLASS_TIE_MEMBERS(1, a)
GLASS_TIE_MEMBERS(2, a,b)
GLASS_TIE_MEMBERS(3, a,b,c)
GLASS_TIE_MEMBERS(4, a,b,c,d)
GLASS_TIE_MEMBERS(5, a,b,c,d,e)
GLASS_TIE_MEMBERS(6, a,b,c,d,e,f)
GLASS_TIE_MEMBERS(7, a,b,c,d,e,f,g)
GLASS_TIE_MEMBERS(8, a,b,c,d,e,f,g,h)
GLASS_TIE_MEMBERS(9, a,b,c,d,e,f,g,h,i)
GLASS_TIE_MEMBERS(10, a,b,c,d,e,f,g,h,i,j)
GLASS_TIE_MEMBERS(11, a,b,c,d,e,f,g,h,i,j,k)
GLASS_TIE_MEMBERS(12, a,b,c,d,e,f,g,h,i,j,k,l)
GLASS_TIE_MEMBERS(13, a,b,c,d,e,f,g,h,i,j,k,l,m)
GLASS_TIE_MEMBERS(14, a,b,c,d,e,f,g,h,i,j,k,l,m,n)
GLASS_TIE_MEMBERS(15, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o)
GLASS_TIE_MEMBERS(16, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p)
GLASS_TIE_MEMBERS(17, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q)
GLASS_TIE_MEMBERS(18, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r)
GLASS_TIE_MEMBERS(19, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s)
GLASS_TIE_MEMBERS(20, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t)
GLASS_TIE_MEMBERS(21, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u)
GLASS_TIE_MEMBERS(22, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v)
GLASS_TIE_MEMBERS(23, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w)
GLASS_TIE_MEMBERS(24, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x)
GLASS_TIE_MEMBERS(25, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y)
GLASS_TIE_MEMBERS(26, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z)
GLASS_TIE_MEMBERS(27, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A)
GLASS_TIE_MEMBERS(28, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B)
GLASS_TIE_MEMBERS(29, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B,C)
GLASS_TIE_MEMBERS(30, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B,C,D)
GLASS_TIE_MEMBERS(31, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B,C,D,E)
GLASS_TIE_MEMBERS(32, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B,C,D,E,F)
GLASS_TIE_MEMBERS(33, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B,C,D,E,F,G)
GLASS_TIE_MEMBERS(34, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B,C,D,E,F,G,H)
GLASS_TIE_MEMBERS(35, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B,C,D,E,F,G,H,I)
GLASS_TIE_MEMBERS(36, a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B,C,D,E,F,G,H,I,J)
// clang-format on
#undef GLASS_TIE_MEMBERS

/// Returns a tuple of references to the members of a struct, or to the elements of a std::array.
template <class Struct>
auto tieMembers(Struct& object) {
    using Plain = std::remove_const_t<Struct>;
    if constexpr (requires { std::tuple_size<Plain>::value; }) {
        return std::apply([](auto&... elements) { return std::tie(elements...); }, object);
    } else {
        return tieMembers(object, std::integral_constant<std::size_t, memberCount<Plain>()>{});
    }
}

/// Gives each member of `live` its value in `after`, if that differs from its value in `before`.
/// Nested structs and arrays are compared member by member too.
template <class Value>
void applyChanges(Value& live, const Value& before, const Value& after) {
    if constexpr (std::is_aggregate_v<Value>) {
        const auto members = tieMembers(live);
        const auto old = tieMembers(before);
        const auto fresh = tieMembers(after);
        [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            (applyChanges(std::get<Index>(members), std::get<Index>(old), std::get<Index>(fresh)),
             ...);
        }(std::make_index_sequence<std::tuple_size_v<decltype(members)>>{});
    } else if (before != after) {
        live = after;
    }
}

} // namespace glass::base
