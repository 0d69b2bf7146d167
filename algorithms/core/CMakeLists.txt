geoelectric_method_library(Eigen3::Eigen Boost::headers TBB::tbb)
