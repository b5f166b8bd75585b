//! Typed positions in the lists of a [`Problem`](super::Problem).

macro_rules! ids {
    ($($name:ident),*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub usize);
    )*};
}

ids!(RoomId, MeetingId, ClassId, ResourceId, TermId, CampusId, OwnerId, EventId);
