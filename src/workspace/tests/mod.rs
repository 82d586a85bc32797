mod browser;
mod faults;
mod forms;
mod lessons;
mod random_use;
mod steering;
mod storage;
